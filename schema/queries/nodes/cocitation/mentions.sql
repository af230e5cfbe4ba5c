/*
title = "Co-citation"
nouns = ["work", "works", "co-citations"]
kind = "co-citation"
verb = "cite"
method = """references were joined into works by DOI, or by first author, year, and volume and \
page or source, and two works were linked when an article cited both (Small 1973)"""
max_nodes = 300
max_share = 0.15
resolution = 1.3
*/

-- One row per article and reference. A work cited by an id is written out as Web of Science would,
-- from what the store knows of it, and ends in `, ID` and the id.
CREATE OR REPLACE TEMP VIEW mentions AS
WITH identified AS (
    SELECT known.identifier, max(entry.work) AS work
    FROM internal.record_identifiers AS known
    JOIN internal.records AS entry USING (source_id, record)
    GROUP BY known.identifier
),
by_id AS (
    SELECT year, article, cited_work AS work
    FROM internal.work_references
    JOIN internal.articles USING (source_id, record)
    WHERE NOT internal.is_placeholder(cited_work)
    UNION ALL
    SELECT citing.year, citing.article, coalesce(cited.work, link.cited)
    FROM internal.identifier_links AS link
    JOIN identified ON identified.identifier = link.citing
    JOIN internal.articles AS citing ON citing.article = internal.article_key(identified.work)
    LEFT JOIN identified AS cited ON cited.identifier = link.cited
),
descriptions AS (
    -- A book or a preprint has its title in the journal's place.
    SELECT work, first_author, year, coalesce(label.name, left(title, 100)) AS source, nullif(doi, '') AS doi
    FROM (
        SELECT work, year, label_id, doi, title, CASE WHEN author_key <> '' THEN first_author END AS first_author
        FROM internal.records
        LEFT JOIN internal.record_details USING (source_id, record)
        UNION ALL BY NAME
        SELECT * FROM internal.looked_up_works WHERE work NOT IN (SELECT work FROM internal.records)
    )
    LEFT JOIN internal.labels AS label USING (label_id)
    WHERE work IN (SELECT work FROM by_id)
),
written AS (
    SELECT
        work,
        max(concat_ws(
            ', ',
            -- The surname goes first.
            CASE
                WHEN coalesce(first_author, '') = '' THEN '[Anonymous]'
                WHEN contains(first_author, ',') THEN replace(first_author, ',', '')
                ELSE regexp_replace(first_author, '^(\pL).*? ((?:\p{Ll}+ )*\S+)$', '\2 \1')
            END,
            year,
            nullif(replace(source, ',', ''), ''),
            'DOI ' || doi
        )) AS text
    FROM descriptions
    GROUP BY work
)
SELECT year, article, text, true AS listed
FROM internal.reference_texts
JOIN internal.articles USING (source_id, record)
UNION ALL
SELECT
    year,
    article,
    CASE
        WHEN text IS NULL AND starts_with(work, 'doi:') THEN 'DOI ' || work[5:]
        ELSE coalesce(text, '[Anonymous]') || ', ID ' || work
    END,
    true
FROM by_id
LEFT JOIN written USING (work);
