-- One row per year that has a partition.
WITH members AS (
    SELECT
        year,
        count(*) AS journals,
        max(module) AS modules,
        internal.flow_sum(flow * in_core::INTEGER) AS core_flow
    FROM internal.memberships
    GROUP BY year
),

tested AS (
    SELECT year, count(*) FILTER (significant) AS significant
    FROM internal.modules
    GROUP BY year
)

SELECT year, members.journals, members.modules, tested.significant, members.core_flow
FROM members
LEFT JOIN tested USING (year)
ORDER BY year;
