-- One row per number of references that works in $works list, and a number that they state.
SELECT listed, stated, count(*)
FROM read_parquet($works, hive_partitioning = false)
GROUP BY listed, stated;
