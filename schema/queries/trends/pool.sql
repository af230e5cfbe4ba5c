-- Numbers the pooled nodes and their articles, in an order that the order of loading cannot change.
CREATE OR REPLACE TEMP TABLE pooled_nodes AS
SELECT journal_id, row_number() OVER (ORDER BY count(*) DESC, sort_key, name) - 1 AS place
FROM (SELECT DISTINCT year, citing_year, article, journal_id FROM all_uses)
JOIN internal.journals USING (journal_id)
GROUP BY journal_id, sort_key, name
HAVING count(*) >= $fewest_articles
QUALIFY place < $most_nodes;

CREATE OR REPLACE TEMP TABLE pooled_articles AS
SELECT
    year,
    citing_year,
    article,
    arg_min(citing_id, citing.sort_key) AS citing_id,
    row_number() OVER (ORDER BY year, citing_year, min(citing.sort_key), article) - 1 AS place
FROM all_uses AS used
LEFT JOIN internal.journals AS citing ON citing.journal_id = used.citing_id
WHERE $every_article OR used.journal_id IN (SELECT journal_id FROM pooled_nodes)
GROUP BY year, citing_year, article;

SELECT journal_id FROM pooled_nodes ORDER BY place;
