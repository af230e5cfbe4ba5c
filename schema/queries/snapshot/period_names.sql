-- One row per loaded or analysed period.
SELECT year, period
FROM internal.period_names
ORDER BY year;
