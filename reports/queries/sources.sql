-- One row a loaded file. Its folder is left out: the report is published.
SELECT name, format, sha256, years, rows_read, citations_kept
FROM sources
ORDER BY name, path;
