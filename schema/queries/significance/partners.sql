-- One row per pair of modules whose cores are together in more replicates than may disagree.
INSERT INTO internal.module_partners
WITH gatherings AS (
    SELECT list_sort(list(module)) AS modules
    FROM internal.core_homes
    WHERE year = $year AND mismatches = 0
    GROUP BY replicate, home
    HAVING count(*) > 1
),

-- The same cores often gather again, and pairing them once is enough.
repeated AS (
    SELECT row_number() OVER () AS gathering, modules, count(*) AS replicates
    FROM gatherings
    GROUP BY modules
),

present AS MATERIALIZED (
    SELECT gathering, unnest(modules) AS module, replicates
    FROM repeated
)

SELECT $year, smaller.module, larger.module, sum(smaller.replicates) AS together
FROM present AS smaller
JOIN present AS larger ON larger.gathering = smaller.gathering AND larger.module < smaller.module
GROUP BY smaller.module, larger.module
HAVING together > $allowed;
