-- One row a format that is loaded.
SELECT DISTINCT format
FROM internal.sources
ORDER BY format;
