-- Stores the works in $works and their references. Returns the number of references.
-- Leaves new_details for `store_details.sql`.
INSERT INTO internal.records
SELECT $source_id, file_row_number, work, version, year, label.label_id, len(cited_works), doi
FROM read_parquet($works, hive_partitioning = false, file_row_number = true) AS entry
LEFT JOIN source_labels AS label ON label.source_key::VARCHAR = entry.source_key;

CREATE OR REPLACE TEMP TABLE new_details AS
SELECT
    $source_id AS source_id, file_row_number AS record, title, authors, type, publisher, abstract,
    countries, cited_by, retracted, '' AS id, '' AS full_names, '' AS keywords, index_terms, true AS given_name_first
FROM read_parquet($works, hive_partitioning = false, file_row_number = true);

INSERT INTO internal.work_references
SELECT $source_id, file_row_number, unnest(cited_works)
FROM read_parquet($works, hive_partitioning = false, file_row_number = true);
