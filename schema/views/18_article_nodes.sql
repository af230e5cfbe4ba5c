-- One row per article and journal that it cites, at any age.
CREATE OR REPLACE VIEW internal.article_nodes AS
SELECT DISTINCT year, article, cited_id AS journal_id, true AS listed
FROM internal.counted_citations
WHERE article IS NOT NULL;

-- One row per loaded year: how many rows a snapshot of it reads.
CREATE OR REPLACE VIEW internal.year_sizes AS
SELECT year, count(*) AS facts
FROM internal.citations
GROUP BY year;
