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

-- One row per article and work that it cites by an id.
CREATE OR REPLACE TEMP VIEW cited_ids AS
WITH identified AS (
    SELECT known.identifier, max(entry.work) AS work
    FROM internal.record_identifiers AS known
    JOIN internal.records AS entry USING (source_id, record)
    GROUP BY known.identifier
)
SELECT year, article, cited_work AS work
FROM internal.work_references
JOIN internal.eligible_articles USING (source_id, record)
WHERE NOT internal.is_placeholder(cited_work)
UNION ALL
SELECT citing.year, citing.article, coalesce(cited.work, link.cited)
FROM internal.identifier_links AS link
JOIN identified ON identified.identifier = link.citing
JOIN internal.eligible_articles AS citing ON citing.article = internal.article_key(identified.work)
LEFT JOIN identified AS cited ON cited.identifier = link.cited;

-- One row per article and reference that is written out.
CREATE OR REPLACE TEMP VIEW cited_texts AS
SELECT year, article, spelling
FROM internal.record_references
JOIN internal.eligible_articles USING (source_id, record);

CREATE OR REPLACE TEMP VIEW mentions AS
SELECT article FROM cited_texts
UNION ALL
SELECT article FROM cited_ids;
