-- One row per loaded source.
SELECT path, format FROM internal.sources ORDER BY path;
