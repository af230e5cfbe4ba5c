-- One row.
SELECT EXISTS (FROM internal.record_keywords);
