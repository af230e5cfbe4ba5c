-- One row: the significant changes, those confirmed, and those with too few replicates to tell,
-- with the replicates that the largest of these and all of them need.
SELECT
    count(*),
    count(*) FILTER (confirmed),
    count(*) FILTER (undecided),
    min(replicates_needed) FILTER (undecided),
    max(replicates_needed) FILTER (undecided)
FROM (
    SELECT confirmed, replicates_needed, confirmed IS NULL AND replicates_needed > bootstraps AS undecided
    FROM changes
    CROSS JOIN (SELECT min(bootstraps) AS bootstraps FROM internal.analysed_years)
    WHERE significant
);
