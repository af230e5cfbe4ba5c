-- One row per module of one year whose core is missing, or broken up in too many replicates.
SELECT tested.module
FROM internal.modules AS tested
LEFT JOIN internal.core_homes AS homes ON homes.year = tested.year AND homes.module = tested.module
WHERE tested.year = $year
GROUP BY tested.module
HAVING count(*) FILTER (homes.mismatches = 0) < $bootstraps - $allowed
ORDER BY tested.module;
