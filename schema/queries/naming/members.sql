-- One row per article of an analysed period, with its module or 0.
SELECT part.year AS period, coalesce(placed.module, 0) AS "group", counted.year, counted.article
FROM internal.counted_articles AS counted
JOIN internal.period_years AS part ON part.citing_year = counted.year
LEFT JOIN internal.module_articles AS placed ON placed.year = part.year AND placed.article = counted.article
WHERE part.year IN (SELECT year FROM internal.module_articles);
