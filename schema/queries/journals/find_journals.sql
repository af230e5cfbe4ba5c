-- One row per key that means a journal. A title or alias in use goes before a name kept for an analysis.
WITH meanings AS (
    SELECT key, journal_id, 1 AS rank FROM internal.journal_keys
    UNION ALL
    SELECT sort_key, journal_id, 2 FROM internal.journals
)
SELECT key, arg_min(journal_id, rank)
FROM meanings
WHERE key IN (SELECT unnest($keys::VARCHAR[]))
GROUP BY key;
