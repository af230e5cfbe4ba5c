-- One row per loaded year that is in no period.
SELECT year
FROM internal.data_years
WHERE year NOT IN (SELECT citing_year FROM internal.period_parts($periods::VARCHAR))
ORDER BY year;
