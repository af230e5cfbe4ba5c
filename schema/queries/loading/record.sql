-- One row per source among $paths: its part of the load record.
WITH omitted AS (
    SELECT path, list((reason, rows, citations) ORDER BY reason) AS left_out
    FROM left_out
    GROUP BY path
),
noted AS (
    SELECT source.path, list(note.message ORDER BY note.message) AS notes
    FROM internal.source_notes AS note
    JOIN internal.sources AS source USING (source_id)
    WHERE NOT note.is_warning
    GROUP BY source.path
)
SELECT
    path,
    source.format,
    source.years,
    source.rows_read,
    source.citations_kept,
    coalesce(omitted.left_out, []),
    coalesce(noted.notes, [])
FROM sources AS source
LEFT JOIN omitted USING (path)
LEFT JOIN noted USING (path)
WHERE path IN (SELECT unnest($paths::VARCHAR[]));
