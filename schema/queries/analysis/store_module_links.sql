-- Adds the flow between one year's modules from the registered `new_module_links`.
INSERT INTO internal.module_links
SELECT $year, from_module, to_module, flow
FROM new_module_links;
