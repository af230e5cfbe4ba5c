-- At most one row: the document types that count, if not all do.
SELECT types FROM internal.scope WHERE len(types) > 0;
