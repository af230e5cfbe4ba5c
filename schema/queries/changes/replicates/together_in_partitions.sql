-- Adds one year's flat partitions to `times_together`. A replicate has two groups together when a
-- journal from each, drawn by flow, more often than not share a module.
INSERT INTO times_together
WITH present AS MATERIALIZED (
    SELECT change, side, journal_id, weight
    FROM group_leaders
    WHERE year = $year
),

all_pairs AS (
    SELECT change, sum(weight) FILTER (side = 1) * sum(weight) FILTER (side = 2) AS pairs
    FROM present
    GROUP BY change
),

pairs_by_module AS (
    SELECT
        present.change,
        drawn.replicate,
        sum(present.weight) FILTER (side = 1) * sum(present.weight) FILTER (side = 2) AS pairs
    FROM internal.bootstrap_memberships AS drawn
    JOIN present ON present.journal_id = drawn.journal_id
    WHERE drawn.year = $year
    GROUP BY present.change, drawn.replicate, drawn.module
),

pairs_together AS (
    SELECT change, sum(pairs) AS pairs
    FROM pairs_by_module
    GROUP BY change, replicate
)

SELECT change, 1, $year, count(*) FILTER (2 * pairs_together.pairs > all_pairs.pairs)
FROM all_pairs
JOIN pairs_together USING (change)
GROUP BY change;
