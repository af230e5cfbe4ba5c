-- One row: the number of references.
SELECT (SELECT count(*) FROM internal.named_references)
    + (SELECT count(*) FROM internal.work_references)
    + (SELECT count(*) FROM internal.identifier_links);
