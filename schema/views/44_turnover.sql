-- One row per journal that is in only one of two successive years.
CREATE OR REPLACE VIEW turnover AS
WITH sides AS (
    SELECT previous_year AS from_year, year AS to_year, 'entered' AS kind, year AS present, previous_year AS absent
    FROM internal.analysed_years
    WHERE previous_year IS NOT NULL
    UNION ALL
    SELECT previous_year, year, 'left', previous_year, year
    FROM internal.analysed_years
    WHERE previous_year IS NOT NULL
)

SELECT journal.name AS journal, sides.from_year, sides.to_year, sides.kind, member.module, member.flow
FROM sides
JOIN internal.memberships AS member ON member.year = sides.present
JOIN internal.journals AS journal ON journal.journal_id = member.journal_id
ANTI JOIN internal.memberships AS other
    ON other.year = sides.absent AND other.journal_id = member.journal_id;

COMMENT ON VIEW turnover IS 'One row per journal that entered or left the data between two successive analysed years. This is never counted as a split or merge.';
COMMENT ON COLUMN turnover.journal IS 'The journal.';
COMMENT ON COLUMN turnover.from_year IS 'The earlier year.';
COMMENT ON COLUMN turnover.to_year IS 'The later year.';
COMMENT ON COLUMN turnover.kind IS 'entered or left.';
COMMENT ON COLUMN turnover.module IS 'Its module in the year it is present.';
COMMENT ON COLUMN turnover.flow IS 'Its flow in the year it is present.';
