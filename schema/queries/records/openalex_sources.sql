-- One row per source as the works in $works give it.
SELECT source_key, source, name, issns, kind, min(year), count(*), count(year)
FROM read_parquet($works, hive_partitioning = false)
GROUP BY source_key, source, name, issns, kind
ORDER BY source, name, issns, source_key;
