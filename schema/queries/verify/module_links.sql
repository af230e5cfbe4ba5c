-- One row per stored link between two modules of one year.
SELECT from_module, to_module, flow
FROM internal.module_links
WHERE year = $year
ORDER BY from_module, to_module;
