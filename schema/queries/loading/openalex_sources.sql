-- One row a source as the works in $works give it. The key is NULL for what is not a journal.
SELECT source_key, source, name, issns, min(year), count(*), count(year)
FROM read_parquet($works, hive_partitioning = false)
GROUP BY source_key, source, name, issns
ORDER BY source, name, issns, source_key;
