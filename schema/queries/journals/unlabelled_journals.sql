-- One row per journal that only imported partitions name.
SELECT journal.sort_key, journal_id
FROM internal.journals AS journal
SEMI JOIN internal.imported_nodes USING (journal_id)
ANTI JOIN internal.label_journals USING (journal_id);
