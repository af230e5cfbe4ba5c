-- One row per module at each level of a tree that has several. Its leaders are those that name it in
-- the view `tree`, which works them out for every journal and so takes several times as long.
WITH sizes AS (
    SELECT
        year,
        level,
        placed.module,
        min_by(journal.name, (NOT member.cites, -member.flow, journal.sort_key), 2) AS leaders,
        count(*) AS journals,
        internal.flow_sum(member.flow) AS flow,
        internal.flow_sum(member.flow * placed.in_core::INTEGER) AS core_flow
    FROM internal.tree_memberships AS placed
    JOIN internal.memberships AS member USING (year, journal_id)
    JOIN internal.journals AS journal USING (journal_id)
    WHERE year IN $years
    GROUP BY year, level, placed.module
)

SELECT
    year, sizes.level, module, array_to_string(leaders, ' / '), journals, flow, core_flow,
    significant, path, sizes.level = analysis.level AS shown
FROM sizes
JOIN internal.tree_modules USING (year, level, module)
JOIN internal.analyses AS analysis USING (year)
ORDER BY year, sizes.level, module;
