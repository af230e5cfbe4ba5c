-- One row per year and journal. `journal` counts from 0 in the order of names; NaN is unknown.
SELECT
    year,
    dense_rank() OVER (ORDER BY memberships.journal) - 1 AS journal,
    module,
    flow,
    coalesce(in_core, false) AS in_core,
    coalesce(support, 'nan') AS support,
    coalesce(flow_low, 'nan') AS flow_low,
    coalesce(flow_high, 'nan') AS flow_high
FROM memberships;
