-- Stores the works in $works as cited only. An id that OpenAlex did not know has nothing to store.
INSERT INTO internal.cited_works
SELECT $source_id, work, year, label.label_id, doi, title, split_part(authors, ';', 1)
FROM read_parquet($works, hive_partitioning = false) AS entry
LEFT JOIN source_labels AS label ON label.source_key::VARCHAR = entry.source_key
WHERE year IS NOT NULL OR concat(source, doi, title) <> '';
