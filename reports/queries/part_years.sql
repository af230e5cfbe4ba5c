-- One row per part year in the periods of $years. Months and quarters need no whole year.
SELECT
    part.year,
    short.year AS calendar_year,
    short.size,
    short.size_before,
    short.in_articles,
    short.year IN (SELECT year FROM internal.coverage_warnings) AS has_warning
FROM internal.part_years AS short
JOIN internal.period_years AS part ON part.citing_year = short.year
WHERE list_contains($years, part.year)
    AND (SELECT periods FROM internal.period_setting) NOT IN ('month', 'quarter')
ORDER BY short.year;
