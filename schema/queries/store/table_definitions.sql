-- One row per table of the journals that is among $names.
SELECT table_name, sql
FROM duckdb_tables()
WHERE database_name = current_database() AND schema_name = 'internal' AND list_contains($names, table_name);
