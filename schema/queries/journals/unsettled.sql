-- One row per journal that this load may change.
SELECT sort_key, journal_id FROM internal.journals ANTI JOIN settled_journals USING (journal_id);
