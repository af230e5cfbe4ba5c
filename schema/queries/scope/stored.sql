-- At most one row.
SELECT types, first_year, last_year
FROM internal.scope;
