-- One row per view of $schema: its comment, and its columns with theirs.
SELECT
    listed.view_name,
    listed.comment,
    list(field.column_name ORDER BY field.column_index),
    list(field.comment ORDER BY field.column_index)
FROM duckdb_views() AS listed
JOIN duckdb_columns() AS field ON field.table_oid = listed.view_oid
WHERE listed.database_name = current_database() AND listed.schema_name = $schema
GROUP BY listed.view_name, listed.comment
ORDER BY listed.view_name;
