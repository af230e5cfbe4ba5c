-- One row per work that another origin has too, with the DOI or title that they share. An origin keeps
-- its own works apart, as a book's chapters with one DOI must be. It is a database or, for records
-- that have no id, their file.
CREATE OR REPLACE TEMP TABLE shared_works AS
WITH sourced AS (
    SELECT
        *,
        contains(work, ' ') AS is_nameless,
        CASE WHEN is_nameless THEN source.sha256 ELSE works.format || starts_with(work, 'doi:') END AS database
    FROM works
    JOIN (SELECT source_id, sha256 FROM internal.sources) AS source USING (source_id)
),
titled AS (
    SELECT
        sourced.*,
        split_part(detail.author_key, ' ', 1) AS surname,
        detail.type,
        -- Without a translation, which is in brackets or after a semicolon, or what a retraction adds.
        CASE WHEN format = 'scopus' THEN regexp_replace(detail.title, '; .{12,}', '') ELSE detail.title END AS untranslated,
        nullif(regexp_replace(
            internal.folded(regexp_replace(untranslated, '(?i)^retracted[a-z ]*:|;? \[.*\]\.?$|\(retracted article.*', '', 'g')),
            '[^\pL\pM\pN]', '', 'g'
        ), '') AS letters,
        -- A short title, such as "Editorial", tells an article only within its journal.
        strlen(letters) >= 20 AS is_telling,
        letters || '|' || year || '|' || CASE WHEN is_telling THEN 0 ELSE coalesce(journal_id, 0) END AS title
    FROM sourced
    LEFT JOIN internal.record_details AS detail
        ON detail.source_id = sourced.details_source AND detail.record = sourced.details_record
    LEFT JOIN internal.label_journals USING (label_id)
),
keyed AS MATERIALIZED (
    SELECT
        *,
        title || '|' || coalesce(nullif(surname, ''), max(surname) OVER (PARTITION BY title)) AS key,
        -- A file without ids is often a reference manager's, which holds several databases' records.
        -- A talk and a paper in it may share a title.
        database || ' ' || CASE
            WHEN is_nameless AND is_telling AND surname <> ''
                THEN row_number() OVER (PARTITION BY database, title, surname, type ORDER BY record)
            ELSE 1
        END AS origin
    FROM titled
),
-- A work without a DOI takes that of its namesake, unless its own origin has that DOI already.
borrowed AS (
    SELECT lacking.key, lacking.origin, min(known.doi) AS borrowed_doi
    FROM (SELECT DISTINCT key, origin FROM keyed WHERE doi IS NULL) AS lacking
    JOIN (SELECT DISTINCT key, doi FROM keyed WHERE doi IS NOT NULL) AS known USING (key)
    ANTI JOIN keyed AS own ON own.origin = lacking.origin AND own.doi = known.doi
    GROUP BY lacking.key, lacking.origin
)
SELECT keyed.*, coalesce(doi, borrowed_doi, key) AS identity
FROM keyed
LEFT JOIN borrowed USING (key, origin)
WHERE identity IS NOT NULL
QUALIFY min(origin) OVER (PARTITION BY identity) < max(origin) OVER (PARTITION BY identity);
