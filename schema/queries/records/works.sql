-- One row per work of a database: the record that counts for it, which is the latest and fullest.
CREATE OR REPLACE TEMP TABLE works AS
WITH ranked_sources AS (
    SELECT source_id, format, reader_version, row_number() OVER (ORDER BY sha256, options) AS rank
    FROM internal.sources
),
ranked_labels AS (
    SELECT label_id, row_number() OVER (ORDER BY name, identifiers, abbreviations) AS rank
    FROM internal.labels
    SEMI JOIN internal.records USING (label_id)
)
SELECT
    source.format,
    source_id,
    entry.record,
    entry.work,
    entry.year,
    label_id,
    entry.reference_count,
    nullif(max(entry.doi) OVER (PARTITION BY source.format, entry.work), '') AS doi,
    internal.article_key(entry.work) AS article,
    entry.version = 'deleted' OR internal.is_placeholder(entry.work) AS is_deleted
FROM internal.records AS entry
JOIN ranked_sources AS source USING (source_id)
LEFT JOIN ranked_labels AS label USING (label_id)
QUALIFY 1 = row_number() OVER (
    PARTITION BY source.format, entry.work
    ORDER BY
        -- Web of Science dates an export and not a record, and an export may leave references out.
        source.format = 'wos' AND entry.reference_count = 0,
        entry.version DESC,
        entry.reference_count DESC,
        source.reader_version DESC,
        entry.year DESC NULLS LAST,
        label.rank NULLS LAST,
        source.rank,
        entry.record
);

DELETE FROM internal.omissions WHERE derived;

INSERT INTO internal.omissions
SELECT
    entry.source_id,
    CASE WHEN counted.is_deleted THEN 'deleted work' ELSE 'repeated record' END AS reason,
    true,
    count(*),
    nullif(sum(entry.reference_count), 0)
FROM internal.records AS entry
JOIN internal.sources AS source USING (source_id)
JOIN works AS counted ON counted.format = source.format AND counted.work = entry.work
WHERE (counted.is_deleted OR counted.source_id <> entry.source_id OR counted.record <> entry.record)
    AND entry.version <> 'deleted'
GROUP BY entry.source_id, reason;

DELETE FROM works WHERE is_deleted;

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
