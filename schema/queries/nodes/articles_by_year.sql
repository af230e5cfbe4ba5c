-- One row per year in which an article has a node: its articles that have two or more.
SELECT year, count(*) FILTER (nodes > 1)
FROM (SELECT year, count(*) AS nodes FROM internal.article_nodes GROUP BY year, article)
GROUP BY year;
