-- One row per year in which the journal has a module.
CREATE OR REPLACE MACRO journal_history(journal_name) AS TABLE
SELECT
    member.year,
    member.module,
    named.name,
    named.lineage,
    member.in_core,
    member.support,
    member.flow,
    member.flow_low,
    member.flow_high
FROM internal.memberships AS member
JOIN internal.module_names AS named ON named.year = member.year AND named.module = member.module
WHERE member.journal_id = internal.journal_id_of(journal_name)
ORDER BY member.year;

COMMENT ON MACRO TABLE journal_history IS 'One row per year in which a journal has a module. Columns: year, module, name (of the module), lineage, in_core, support, flow, flow_low, flow_high.';
