-- One row per step, in order. None if no records are loaded.
SELECT step, records FROM record_counts WHERE EXISTS (FROM internal.records);
