-- One row per year and kind of derived result: a digest of its rows, in any order.
WITH hashes (year, result, row_hash) AS (
    SELECT year, 'support', hash(journal_id, support) FROM internal.memberships
    UNION ALL
    SELECT year, 'intervals', hash(journal_id, flow_low::FLOAT, flow_high::FLOAT) FROM internal.memberships
    UNION ALL
    SELECT year, 'intervals', hash(module, flow_low::FLOAT, flow_high::FLOAT) FROM internal.modules
    UNION ALL
    SELECT year, 'mismatches', hash(replicate, module, home, mismatches) FROM internal.core_homes
    UNION ALL
    SELECT year, 'mismatches', hash(replicate, journal_id, module) FROM internal.core_strays
    UNION ALL
    SELECT year, 'verdicts on modules', hash(module, significant, associated_with) FROM internal.modules
    UNION ALL
    SELECT year, 'verdicts on modules', hash(module, partner, together) FROM internal.module_partners
    UNION ALL
    SELECT year, 'levels', hash(journal_id, module, in_core) FROM internal.memberships
    UNION ALL
    SELECT year, 'levels', hash(level) FROM internal.analyses
    UNION ALL
    SELECT year, 'levels', hash(level, journal_id, support) FROM internal.tree_memberships
    UNION ALL
    SELECT year, 'levels', hash(level, module, core_proven, significant) FROM internal.tree_modules
    UNION ALL
    SELECT year, 'cuts of replicates', hash(replicate, finest, module) FROM internal.replicate_cuts
    UNION ALL
    SELECT year, 'lineages', hash(module, lineage, first_id, second_id) FROM internal.module_lineages
    UNION ALL
    SELECT
        to_year,
        'changes',
        hash(change, from_year, kind, joint_module, module_1, module_2, significant, flow, together, by_depth, replicates_needed, confirmed, confirmed_from, confirmed_to, journal_id, side, position)
    FROM internal.changes
    LEFT JOIN internal.change_journals USING (change)
)

SELECT year, result, sum(row_hash)
FROM hashes
GROUP BY year, result;
