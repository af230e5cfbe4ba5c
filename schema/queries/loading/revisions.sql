-- One row per year that has loaded data.
SELECT year, revision
FROM internal.data_years;
