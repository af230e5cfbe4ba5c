-- One row per loaded period: the snapshot settings of its analysis, or else of the latest load.
CREATE OR REPLACE VIEW internal.snapshot_choices AS
SELECT
    loaded.year,
    coalesce(analysis.period, loaded.period) AS period,
    coalesce(analysis.recipe, map_concat(defaults.recipe, MAP {'periods': setting.periods})) AS recipe
FROM internal.periods AS loaded
CROSS JOIN internal.default_recipe AS defaults
CROSS JOIN internal.period_setting AS setting
LEFT JOIN internal.analyses AS analysis ON analysis.year = loaded.year;

-- One row per year and link.
CREATE OR REPLACE VIEW links AS
SELECT link.year, citing.name AS citing, cited.name AS cited, link.citations, chosen.period
FROM internal.snapshot_links('internal.snapshot_choices') AS link
JOIN internal.snapshot_choices AS chosen ON chosen.year = link.year
JOIN internal.journals AS citing ON citing.journal_id = link.citing_id
-- Joined plainly twice, DuckDB 2.0.1 takes one end for the other in a query that reads both apart.
JOIN (SELECT DISTINCT journal_id, name FROM internal.journals) AS cited ON cited.journal_id = link.cited_id;

COMMENT ON VIEW links IS 'One row per year and link: the snapshot as it is clustered. An analysed year uses the window and other snapshot settings of its analysis, any other year those of the latest load.';
COMMENT ON COLUMN links.year IS 'The year in which the citations were made, or the key of their period.';
COMMENT ON COLUMN links.citing IS 'The journal that cites.';
COMMENT ON COLUMN links.cited IS 'The journal that is cited.';
COMMENT ON COLUMN links.citations IS 'The number of citations within the window.';
COMMENT ON COLUMN links.period IS 'The label of the period, as in snapshots.';
