-- One row per year that has a partition.
SELECT year, previous_year, stale, imported, method
FROM internal.analysed_years
ORDER BY year;
