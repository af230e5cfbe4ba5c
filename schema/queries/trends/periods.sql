-- One row per period that can be compared: analysed here, and still loaded.
SELECT analysis.year, loaded.revision, analysis.recipe
FROM internal.analyses AS analysis
JOIN internal.periods AS loaded ON loaded.year = analysis.year
WHERE analysis.origin <> 'imported'
ORDER BY analysis.year;
