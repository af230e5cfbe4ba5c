-- One row per journal and pair of its successive years in a core, where the lineage differs.
CREATE OR REPLACE VIEW core_moves AS
WITH stays AS (
    SELECT member.journal_id, member.year, member.module, member.flow, named.lineage, named.name, state.method
    FROM internal.memberships AS member
    JOIN internal.module_names AS named ON named.year = member.year AND named.module = member.module
    JOIN internal.analysed_years AS state ON state.year = member.year
    WHERE member.in_core AND NOT state.stale
),

moves AS (
    SELECT
        journal_id,
        lag(year) OVER history AS from_year,
        year AS to_year,
        lag(module) OVER history AS from_module,
        module AS to_module,
        lag(name) OVER history AS from_name,
        name AS to_name,
        flow
    FROM stays
    WINDOW history AS (PARTITION BY journal_id, method ORDER BY year)
    QUALIFY lineage <> lag(lineage) OVER history
),

explained AS (
    SELECT move.journal_id, move.to_year, min(event.change) AS change
    FROM moves AS move
    JOIN internal.change_journals AS member ON member.journal_id = move.journal_id
    JOIN changes AS event ON event.change = member.change
    WHERE event.significant AND member.side = 2
        AND event.from_year < move.to_year AND move.from_year < event.to_year
    GROUP BY move.journal_id, move.to_year
)

SELECT
    journal.name AS journal,
    move.from_year,
    move.to_year,
    move.from_module,
    move.to_module,
    move.from_name,
    move.to_name,
    move.flow,
    explained.change
FROM moves AS move
JOIN internal.journals AS journal ON journal.journal_id = move.journal_id
LEFT JOIN explained ON explained.journal_id = move.journal_id AND explained.to_year = move.to_year;

COMMENT ON VIEW core_moves IS 'One row per journal that was in the core of one lineage and is next in the core of another. Stale years are left out, and years analysed with different settings are not compared.';
COMMENT ON COLUMN core_moves.journal IS 'The journal.';
COMMENT ON COLUMN core_moves.from_year IS 'Its last year in the earlier core.';
COMMENT ON COLUMN core_moves.to_year IS 'Its next year in any core.';
COMMENT ON COLUMN core_moves.from_module IS 'Its module in from_year.';
COMMENT ON COLUMN core_moves.to_module IS 'Its module in to_year.';
COMMENT ON COLUMN core_moves.from_name IS 'The name of from_module.';
COMMENT ON COLUMN core_moves.to_name IS 'The name of to_module.';
COMMENT ON COLUMN core_moves.flow IS 'Its flow in to_year.';
COMMENT ON COLUMN core_moves.change IS 'A significant change of those years that has the journal in its smaller group. NULL if there is none.';
