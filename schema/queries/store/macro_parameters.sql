-- One row per table macro of $schema.
SELECT function_name, comment, parameters
FROM duckdb_functions()
WHERE database_name = current_database() AND schema_name = $schema AND function_type = 'table_macro'
ORDER BY function_name;
