-- One row per format that is loaded.
SELECT DISTINCT format
FROM internal.sources
ORDER BY format;
