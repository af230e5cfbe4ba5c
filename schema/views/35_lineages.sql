-- One row per lineage.
CREATE OR REPLACE VIEW lineages AS
SELECT
    lineage,
    arg_min(modules.name, (named.rank_in_lineage, year)) AS name,
    min(year) AS first_year,
    max(year) AS last_year,
    count(*) AS years,
    max(flow) AS peak_flow
FROM modules
JOIN internal.module_names AS named USING (year, module, lineage)
GROUP BY lineage
ORDER BY lineage;

COMMENT ON VIEW lineages IS 'One row per lineage: a field followed from year to year by shared flow.';
COMMENT ON COLUMN lineages.lineage IS 'Its number, from 1 in order of first appearance.';
COMMENT ON COLUMN lineages.name IS 'Its name in the settings, or else the name of its module: in main that of the first year, in a topic network that of the period with most articles.';
COMMENT ON COLUMN lineages.first_year IS 'The first year in which it is a module.';
COMMENT ON COLUMN lineages.last_year IS 'The last year in which it is a module.';
COMMENT ON COLUMN lineages.years IS 'The number of years in which it is a module. It can be absorbed for a time and return.';
COMMENT ON COLUMN lineages.peak_flow IS 'Its greatest flow in any year.';
