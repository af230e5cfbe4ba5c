-- One row per view in $schema: of the store's interface, or of the user's own making.
SELECT view_name
FROM duckdb_views()
WHERE database_name = current_database() AND schema_name = $schema AND NOT internal
ORDER BY view_name;
