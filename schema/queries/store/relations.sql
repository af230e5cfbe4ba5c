-- One row per table or view in the store, users' own among them.
SELECT lower(schema_name || '.' || table_name) AS name, true AS is_table
FROM duckdb_tables()
WHERE database_name = current_database()
UNION ALL
SELECT lower(schema_name || '.' || view_name) AS name, false AS is_table
FROM duckdb_views()
WHERE database_name = current_database() AND NOT internal;
