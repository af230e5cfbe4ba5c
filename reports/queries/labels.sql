-- One row per loaded or analysed period: its key and its label.
SELECT year, period
FROM internal.period_names
ORDER BY year;
