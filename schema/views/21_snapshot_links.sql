-- One row per year and link.
CREATE OR REPLACE MACRO internal.snapshot_links(choices) AS TABLE
SELECT year, citing_id, cited_id, internal.citation_sum(citations) AS citations
FROM internal.snapshot_facts(choices)
GROUP BY year, citing_id, cited_id;
