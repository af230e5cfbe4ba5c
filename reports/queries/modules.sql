-- One row per year and module.
SELECT
    year, module, modules.name, modules.lineage, journals, flow, core_flow,
    significant, associated_with, core_proven, flow_low, flow_high,
    given_name IS NOT NULL AS named, modules.words
FROM modules
JOIN internal.module_names USING (year, module)
ORDER BY year, module;
