-- One row per record.
CREATE OR REPLACE TEMP TABLE works AS
SELECT
    source.format,
    source_id,
    record,
    entry.work,
    entry.version,
    entry.year,
    entry.label_id,
    entry.reference_count,
    nullif(entry.doi, '') AS doi,
    internal.article_key(entry.work) AS article,
    entry.version = 'deleted' OR internal.is_placeholder(entry.work) AS is_deleted,
    coalesce(detail.id, CASE WHEN NOT (starts_with(entry.work, 'doi:') OR contains(entry.work, ' ')) THEN entry.work END) AS id,
    detail.cited_by,
    coalesce(detail.retracted, false) AS retracted,
    source_id AS details_source,
    record AS details_record,
    (detail.title IS NOT NULL)::INTEGER + (detail.abstract IS NOT NULL)::INTEGER
    + (detail.countries IS NOT NULL)::INTEGER + 2 * (keyworded.record IS NOT NULL)::INTEGER AS fullness
FROM internal.records AS entry
JOIN internal.sources AS source USING (source_id)
LEFT JOIN internal.record_details AS detail USING (source_id, record)
LEFT JOIN (SELECT DISTINCT source_id, record FROM internal.record_keywords WHERE by_author) AS keyworded
    USING (source_id, record);

-- One row per record of a work that its database has more than once. The latest and fullest is first.
CREATE OR REPLACE TEMP TABLE versions AS
WITH repeated AS (
    SELECT format, work, max(reference_count) AS most_references
    FROM works
    GROUP BY format, work
    HAVING count(*) > 1
)
SELECT
    entry.*,
    row_number() OVER (
        PARTITION BY entry.format, entry.work
        ORDER BY
            -- Web of Science dates an export and not a record, and an export may leave references out.
            entry.format = 'wos' AND entry.reference_count = 0 AND most_references > 0,
            entry.version DESC,
            entry.year IS NULL,
            -- A list that was cut short does not replace a whole one, however new it is.
            2 * entry.reference_count < most_references,
            try_cast(regexp_extract(source.path, ' \(earlier batch (\d+)\)', 1) AS INTEGER) DESC NULLS FIRST,
            entry.cited_by DESC NULLS LAST,
            entry.reference_count DESC,
            source.reader_version DESC,
            entry.year DESC,
            label.name NULLS LAST, label.identifiers, label.abbreviations,
            source.sha256, source.options,
            entry.record
    ) AS rank
FROM works AS entry
JOIN repeated USING (format, work)
JOIN internal.sources AS source USING (source_id)
LEFT JOIN internal.labels AS label USING (label_id);

DELETE FROM internal.omissions WHERE derived;

INSERT INTO internal.omissions
WITH deleted AS (
    SELECT format, work FROM works WHERE is_deleted
),
omitted AS (
    SELECT source_id, 'deleted work' AS reason, reference_count
    FROM works SEMI JOIN deleted USING (format, work)
    WHERE version <> 'deleted'
    UNION ALL
    SELECT source_id, 'repeated record', reference_count
    FROM versions ANTI JOIN deleted USING (format, work)
    WHERE rank > 1
)
SELECT source_id, reason, true, count(*), nullif(sum(reference_count), 0)
FROM omitted
GROUP BY source_id, reason;

-- From here on, one row per work of a database: the record that counts for it.
DELETE FROM works
WHERE (format, work) IN (SELECT (format, work) FROM works WHERE is_deleted)
    OR (source_id, record) IN (SELECT (source_id, record) FROM versions WHERE rank > 1);

-- An older version may have been exported with more fields.
UPDATE works
SET
    doi = coalesce(works.doi, every.doi),
    retracted = every.retracted,
    fullness = every.fullness,
    details_source = every.fullest[1],
    details_record = every.fullest[2]
FROM (
    SELECT
        format,
        work,
        max(doi) AS doi,
        bool_or(retracted) AS retracted,
        max(fullness) AS fullness,
        arg_min([source_id, record], (-fullness, rank)) AS fullest
    FROM versions
    GROUP BY format, work
) AS every
WHERE every.format = works.format AND every.work = works.work;

DROP TABLE temp.versions;

-- One row per source, article, pair and cited year. NULL is what is not known.
CREATE OR REPLACE TEMP TABLE tallies (
    source_id INTEGER,
    year INTEGER,
    citing_label INTEGER,
    cited_label INTEGER,
    cited_year INTEGER,
    problem VARCHAR,  -- why they are left out, if the reference itself shows that
    article BIGINT,
    citations BIGINT
);
