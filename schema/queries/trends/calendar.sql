-- One row per period: the first and last calendar year that it draws on.
SELECT year, min(citing_year), max(citing_year)
FROM internal.period_years
GROUP BY year;
