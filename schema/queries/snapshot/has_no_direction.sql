-- One row: whether every file with links says that they have no direction.
SELECT coalesce(bool_and(all_undirected), false)
FROM internal.sources
SEMI JOIN (FROM internal.source_years WHERE citations > 0) USING (source_id);
