-- Adds a run of one year's trees to `times_together`. By a reference, a replicate has two groups
-- together when its match for one of the reference's modules holds most of each.
INSERT INTO times_together
WITH present AS MATERIALIZED (
    SELECT change, side, journal_id, weight
    FROM group_leaders
    WHERE year = $year
),

whole AS (
    SELECT change, sum(weight) FILTER (side = 1) AS weight_1, sum(weight) FILTER (side = 2) AS weight_2
    FROM present
    GROUP BY change
),

in_finest AS (
    SELECT present.change, present.side, drawn.replicate, drawn.module AS finest, sum(present.weight) AS weight
    FROM internal.bootstrap_memberships AS drawn
    JOIN present ON present.journal_id = drawn.journal_id
    WHERE drawn.year = $year AND drawn.replicate BETWEEN $first AND $last
    GROUP BY present.change, present.side, drawn.replicate, drawn.module
),

held AS (
    SELECT
        change,
        reference,
        replicate,
        sum(weight) FILTER (side = 1 AND finest BETWEEN first AND last) AS weight_1,
        sum(weight) FILTER (side = 2 AND finest BETWEEN first AND last) AS weight_2
    FROM reference_modules
    JOIN matches USING (year, module)
    JOIN in_finest USING (change, replicate)
    GROUP BY change, reference, replicate, module
)

SELECT
    change,
    reference,
    $year,
    count(DISTINCT replicate) FILTER (2 * held.weight_1 > whole.weight_1 AND 2 * held.weight_2 > whole.weight_2)
FROM held
JOIN whole USING (change)
GROUP BY change, reference;
