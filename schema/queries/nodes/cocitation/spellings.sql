-- One row per work that is cited by an id, with the parts of a reference, as far as the store knows it.
CREATE OR REPLACE TEMP TABLE identified_works AS
WITH cited AS MATERIALIZED (
    SELECT DISTINCT work FROM cited_ids
),
records AS (
    SELECT work, year, label_id, doi, title, CASE WHEN author_key <> '' THEN first_author END AS first_author
    FROM internal.records
    LEFT JOIN internal.record_details USING (source_id, record)
    UNION ALL BY NAME
    SELECT * FROM internal.looked_up_works WHERE work NOT IN (SELECT work FROM internal.records)
),
parted AS (
    SELECT
        work,
        -- The surname goes first.
        CASE
            WHEN coalesce(first_author, '') = '' THEN '[Anonymous]'
            WHEN contains(first_author, ',') THEN replace(first_author, ',', '')
            ELSE regexp_replace(first_author, '^(\pL).*? ((?:\p{Ll}+ )*\S+)$', '\2 \1')
        END AS author,
        records.year,
        -- A book or a preprint has its title in the journal's place.
        replace(coalesce(label.name, left(title, 100), ''), ',', '') AS source,
        coalesce(nullif(records.doi, ''), CASE WHEN starts_with(work, 'doi:') THEN work[5:] END) AS doi,
        CASE WHEN records.work IS NULL AND starts_with(work, 'doi:') THEN '' ELSE work END AS id
    FROM cited
    LEFT JOIN records USING (work)
    LEFT JOIN internal.labels AS label USING (label_id)
),
written AS (
    SELECT *, concat_ws(', ', CASE WHEN id <> '' THEN author END, year, nullif(source, ''), 'DOI ' || doi) AS text
    FROM parted
)
SELECT
    work,
    internal.fingerprint(text || ', ID ' || work) AS spelling,
    text,
    author,
    year::SMALLINT AS year,
    source,
    '' AS title,
    '' AS volume,
    '' AS page,
    coalesce(doi, '') AS doi,
    id
FROM written
QUALIFY row_number() OVER (PARTITION BY work ORDER BY text DESC) = 1;

CREATE OR REPLACE TEMP VIEW spelt AS
SELECT year, article, spelling, true AS listed FROM cited_texts
UNION ALL
SELECT cited.year, article, spelling, true FROM cited_ids AS cited JOIN identified_works USING (work);

-- One row per distinct reference. `described` has the parts of those that are yet to be read.
CREATE OR REPLACE TEMP TABLE spellings AS
SELECT spelling, count(*)::INTEGER AS uses, uses AS listed_uses FROM spelt GROUP BY spelling;

CREATE OR REPLACE TEMP VIEW described AS SELECT * EXCLUDE (work) FROM identified_works;
