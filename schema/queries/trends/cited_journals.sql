-- One row per article and journal that it cites. Returns whether every article is known.
CREATE OR REPLACE TEMP TABLE all_uses AS
SELECT year, citing_year, article, citing_id, cited_id AS journal_id, internal.citation_sum(citations) AS citations
FROM internal.period_facts('compared_periods')
WHERE passes
GROUP BY year, citing_year, article, citing_id, cited_id;

SELECT count(article) = count(*) FROM all_uses;
