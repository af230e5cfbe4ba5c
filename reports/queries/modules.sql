-- One row a year and module.
SELECT
    year, module, name, lineage, journals, flow, core_flow,
    significant, associated_with, core_proven, flow_low, flow_high
FROM modules
ORDER BY year, module;
