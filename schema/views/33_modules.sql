-- One row per year and module.
CREATE OR REPLACE VIEW modules AS
WITH sizes AS (
    SELECT
        year,
        module,
        count(*) AS journals,
        internal.flow_sum(flow) AS flow,
        internal.flow_sum(flow * in_core::INTEGER) AS core_flow
    FROM internal.memberships
    GROUP BY year, module
)

SELECT
    size.year,
    size.module,
    named.name,
    size.journals,
    size.flow,
    size.core_flow,
    tested.significant,
    tested.associated_with,
    named.lineage,
    tested.core_proven,
    tested.flow_low,
    tested.flow_high,
    named.words
FROM sizes AS size
LEFT JOIN internal.module_names AS named ON named.year = size.year AND named.module = size.module
LEFT JOIN internal.modules AS tested ON tested.year = size.year AND tested.module = size.module
ORDER BY size.year, size.module;

COMMENT ON VIEW modules IS 'One row per year and module of the observed partition. What needs replicates is NULL for an imported year.';
COMMENT ON COLUMN modules.year IS 'The year.';
COMMENT ON COLUMN modules.module IS 'The module, numbered from 1 by falling flow.';
COMMENT ON COLUMN modules.name IS 'Its name in the settings. Otherwise, in a topic network, its words; in main, the name of its lineage, where one of its own leaders stands in for a journal that does not lead it.';
COMMENT ON COLUMN modules.journals IS 'The number of its journals.';
COMMENT ON COLUMN modules.flow IS 'Its share of the flow of the year.';
COMMENT ON COLUMN modules.core_flow IS 'The flow of its core.';
COMMENT ON COLUMN modules.significant IS 'Whether it stands alone: its core is together with no other core in at least the confidence share of replicates.';
COMMENT ON COLUMN modules.associated_with IS 'Of the larger modules with which it is mutually non-significant, the one its core is most often together with. NULL if there is none.';
COMMENT ON COLUMN modules.lineage IS 'The lineage, which a field keeps from year to year.';
COMMENT ON COLUMN modules.core_proven IS 'Whether no core has more flow. False for an annealed core and past the bound of the solver.';
COMMENT ON COLUMN modules.flow_low IS 'The 2.5th percentile of the flow of these journals in a replicate.';
COMMENT ON COLUMN modules.flow_high IS 'The 97.5th percentile of the flow of these journals in a replicate.';
COMMENT ON COLUMN modules.words IS 'The two keywords that most set its articles apart from the others of the period. NULL without keywords.';
