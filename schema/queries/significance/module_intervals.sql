-- For each module, the 2.5th and 97.5th percentiles of the flow of its observed journals.
UPDATE internal.modules AS tested
SET flow_low = spread.bounds[1], flow_high = spread.bounds[2]
FROM (
    WITH totals AS (
        SELECT observed.module, internal.flow_sum(drawn.flow) AS flow
        FROM internal.bootstrap_memberships AS drawn
        JOIN internal.memberships AS observed ON observed.journal_id = drawn.journal_id
        WHERE drawn.year = $year AND observed.year = $year
        GROUP BY drawn.replicate, observed.module
    )

    SELECT module, quantile_cont(flow, [0.025, 0.975]) AS bounds
    FROM totals
    GROUP BY module
) AS spread
WHERE tested.year = $year AND tested.module = spread.module;
