-- One row a lineage.
CREATE OR REPLACE VIEW lineages AS
SELECT
    lineage,
    arg_min(name, year) AS name,
    min(year) AS first_year,
    max(year) AS last_year,
    count(*) AS years,
    max(flow) AS peak_flow
FROM modules
GROUP BY lineage
ORDER BY lineage;

COMMENT ON VIEW lineages IS 'One row a lineage: a field followed from year to year by shared flow.';
COMMENT ON COLUMN lineages.lineage IS 'Its number, from 1 in order of first appearance.';
COMMENT ON COLUMN lineages.name IS 'Its name in the settings, or else its two leading journals in its first year.';
COMMENT ON COLUMN lineages.first_year IS 'The first year in which it is a module.';
COMMENT ON COLUMN lineages.last_year IS 'The last year in which it is a module.';
COMMENT ON COLUMN lineages.years IS 'The number of years in which it is a module. It can be absorbed for a time and return.';
COMMENT ON COLUMN lineages.peak_flow IS 'Its greatest flow in any year.';
