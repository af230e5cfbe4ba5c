-- One row per loaded source: what tells a new file from a known one.
SELECT
    source_id, path, format, sha256, options, assumed_year, subject, subject_digest, adds,
    reader_version < $version AND source_id IN (SELECT source_id FROM internal.records) AS is_outdated,
    source_id IN (SELECT source_id FROM internal.fetches) AS is_fetched
FROM internal.sources
ORDER BY source_id;
