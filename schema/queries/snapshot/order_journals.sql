-- One row per journal in the registered `snapshot_journals`, in the order of the nodes.
SELECT journal_id, sort_key
FROM internal.journals
SEMI JOIN snapshot_journals USING (journal_id)
ORDER BY sort_key;
