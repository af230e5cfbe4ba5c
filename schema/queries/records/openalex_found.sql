-- One row: how many works the search found, if $works came in pages.
SELECT max(found) FROM read_parquet($works, hive_partitioning = false);
