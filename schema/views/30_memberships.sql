-- One row per year and journal.
CREATE OR REPLACE VIEW memberships AS
SELECT
    member.year,
    journal.name AS journal,
    member.module,
    member.flow,
    member.in_core,
    member.support,
    member.flow_low,
    member.flow_high,
    descent.lineage
FROM internal.memberships AS member
JOIN internal.journals AS journal ON journal.journal_id = member.journal_id
LEFT JOIN internal.module_lineages AS descent
    ON descent.year = member.year AND descent.module = member.module;

COMMENT ON VIEW memberships IS 'One row per year and journal: the observed partition.';
COMMENT ON COLUMN memberships.year IS 'The year.';
COMMENT ON COLUMN memberships.journal IS 'The journal.';
COMMENT ON COLUMN memberships.module IS 'Its module. Each year numbers its modules from 1 by falling flow.';
COMMENT ON COLUMN memberships.flow IS 'Its share of the flow of the year.';
COMMENT ON COLUMN memberships.in_core IS 'Whether it is in the core, the significant subset of its module. NULL if an imported file does not say.';
COMMENT ON COLUMN memberships.support IS 'The share of replicates in which it is in the module that holds most of the flow of its core.';
COMMENT ON COLUMN memberships.flow_low IS 'The 2.5th percentile of its flow in a replicate.';
COMMENT ON COLUMN memberships.flow_high IS 'The 97.5th percentile of its flow in a replicate.';
COMMENT ON COLUMN memberships.lineage IS 'The lineage of its module.';
