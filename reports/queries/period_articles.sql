-- One row per period of $years that is made of whole years of records: its number of articles.
SELECT part.year, count(*) AS articles
FROM internal.period_years AS part
JOIN internal.counted_articles AS counted ON counted.year = part.citing_year
WHERE list_contains($years, part.year)
    AND (SELECT periods FROM internal.period_setting) NOT IN ('month', 'quarter')
GROUP BY part.year
ORDER BY part.year;
