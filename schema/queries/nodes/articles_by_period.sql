-- One row per period of the store: its articles that have a node.
SELECT part.year, count(DISTINCT used.article)
FROM internal.period_years AS part
JOIN internal.article_nodes AS used ON used.year = part.citing_year
GROUP BY part.year;
