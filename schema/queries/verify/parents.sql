-- One row per module of a run of one year's replicates, with the module that holds it, or 0.
SELECT DISTINCT replicate, module, lag(module, 1, 0) OVER (PARTITION BY replicate, finest ORDER BY module) AS parent
FROM internal.replicate_branches
WHERE year = $year AND replicate BETWEEN $first AND $last AND module BETWEEN 1 AND $most;
