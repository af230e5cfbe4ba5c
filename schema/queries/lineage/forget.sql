-- Removes every lineage.
DELETE FROM internal.module_lineages;
