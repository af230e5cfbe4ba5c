-- One row per year and ordered pair of modules, largest first.
SELECT year, from_module, to_module, flow
FROM module_links
ORDER BY year, flow DESC, from_module, to_module;
