-- One row per file of records that a reader before $version read.
SELECT path
FROM internal.sources
WHERE reader_version < $version AND source_id IN (SELECT source_id FROM internal.records)
ORDER BY path;
