-- One row per year, level and journal, for trees and flat partitions alike.
CREATE OR REPLACE VIEW internal.levels AS
SELECT year, level, journal_id, module, path, in_core, support, significant
FROM internal.tree_memberships
JOIN internal.tree_modules USING (year, level, module)
UNION ALL
SELECT year, 1, journal_id, module, module::VARCHAR, in_core, support, significant
FROM internal.memberships
LEFT JOIN internal.modules USING (year, module)
WHERE year NOT IN (SELECT year FROM internal.tree_modules);

-- One row per year, level and journal. Only the modules shown have lineages, and so their names. The
-- others go by two leading journals; what cites nothing is often a book, so it comes last.
CREATE OR REPLACE VIEW tree AS
WITH placed AS (
    SELECT
        placed.year,
        journal.name AS journal,
        placed.level,
        placed.path,
        placed.module,
        member.flow,
        placed.in_core,
        placed.support,
        placed.significant,
        placed.level = coalesce(analysis.level, 1) AS shown,
        named.name AS shown_name,
        max(len(string_split(placed.path, ':'))) OVER branch AS depth,
        max(CASE WHEN placed.level = coalesce(analysis.level, 1) THEN placed.path END) OVER branch AS shown_path,
        row_number() OVER (
            PARTITION BY placed.year, placed.level, placed.module
            ORDER BY member.cites DESC, member.flow DESC, journal.sort_key
        ) AS position
    FROM internal.levels AS placed
    JOIN internal.memberships AS member ON member.year = placed.year AND member.journal_id = placed.journal_id
    JOIN internal.journals AS journal ON journal.journal_id = placed.journal_id
    JOIN internal.analyses AS analysis ON analysis.year = placed.year
    LEFT JOIN internal.module_names AS named ON named.year = member.year AND named.module = member.module
    WINDOW branch AS (PARTITION BY placed.year, placed.journal_id)
)

SELECT
    year,
    journal,
    level,
    depth::INTEGER AS depth,
    path,
    nullif(regexp_replace(path, ':?[0-9]+$', ''), '') AS parent,
    module,
    CASE WHEN bool_and(path = shown_path) OVER own_module THEN shown_name ELSE concat_ws(
        ' / ',
        max(CASE WHEN position = 1 THEN journal END) OVER own_module,
        max(CASE WHEN position = 2 THEN journal END) OVER own_module
    ) END AS name,
    flow,
    in_core,
    support,
    significant,
    shown
FROM placed
WINDOW own_module AS (PARTITION BY year, level, module);

COMMENT ON VIEW tree IS 'One row per year, level and journal: modules within modules. Each level lists every journal, and a flat partition has one level.';
COMMENT ON COLUMN tree.year IS 'The year.';
COMMENT ON COLUMN tree.journal IS 'The journal.';
COMMENT ON COLUMN tree.level IS 'The level, from 1 at the top to the depth of the deepest branch of the year.';
COMMENT ON COLUMN tree.depth IS 'The level of its finest module. At the levels below, it stays in that module.';
COMMENT ON COLUMN tree.path IS 'Its module at this level: 2:1 is the largest module within the second largest.';
COMMENT ON COLUMN tree.parent IS 'The path of the module that holds that module. NULL for a top module.';
COMMENT ON COLUMN tree.module IS 'The number of its module among all those of the level, from 1 by falling flow.';
COMMENT ON COLUMN tree.name IS 'The name of its module: as in the view modules if it is shown there, and otherwise its two leading journals.';
COMMENT ON COLUMN tree.flow IS 'The share of the flow of the year that the journal has.';
COMMENT ON COLUMN tree.in_core IS 'Whether it is in the core of its module at this level. NULL if an imported file does not say.';
COMMENT ON COLUMN tree.support IS 'Its support at this level.';
COMMENT ON COLUMN tree.significant IS 'Whether its module stands alone at this level.';
COMMENT ON COLUMN tree.shown IS 'Whether this is the level that the other views show.';
