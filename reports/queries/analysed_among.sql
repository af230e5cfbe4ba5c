-- One row per year among $years whose partition was computed here, not imported.
SELECT year
FROM analyses
WHERE origin <> 'imported' AND year IN $years
ORDER BY year;
