-- Writes the fields that are read of the works in a Parquet file to $target, as JSON Lines.
COPY (
    SELECT COLUMNS(
        '^(id|doi|publication_year|updated_date|primary_location|referenced_works(_count)?'
        || '|title|display_name|type|authorships|keywords|topics'
        || '|abstract_inverted_index|cited_by_count|is_retracted)$'
    )
    FROM read_parquet($path, hive_partitioning = false)
) TO $target (FORMAT json);
