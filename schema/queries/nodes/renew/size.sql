SELECT (SELECT count(*) FROM internal.reference_texts) + (SELECT count(*) FROM internal.work_references);
