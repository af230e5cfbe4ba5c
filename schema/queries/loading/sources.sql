-- One row a loaded source: what tells a new file from a known one.
SELECT source_id, path, format, sha256, options, assumed_year, subject, subject_digest, adds
FROM internal.sources
ORDER BY source_id;
