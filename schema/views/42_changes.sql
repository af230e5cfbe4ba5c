-- One row a split or merge.
CREATE OR REPLACE VIEW changes AS
SELECT
    event.change,
    event.from_year,
    event.to_year,
    event.kind,
    CASE WHEN NOT (earlier.stale OR later.stale) THEN event.significant END AS significant,
    event.flow,
    concat(
        worded.clause,
        format(' between {} and {}', event.from_year, event.to_year),
        CASE
            WHEN earlier.stale OR later.stale THEN format(
                ', but the citations of {} have changed since that analysis',
                if(earlier.stale, event.from_year, event.to_year)
            )
            WHEN earlier.imported OR later.imported
                THEN '; an imported year has no replicates to test this'
            WHEN event.significant IS NULL
                THEN '; the two years were analysed with different settings, so this is untested'
            WHEN NOT event.significant THEN ', but this could be sampling noise'
        END,
        '.'
    ) AS description,
    CASE WHEN NOT (earlier.stale OR later.stale) THEN
        event.together / if(event.kind = 'split', later.bootstraps, earlier.bootstraps)
    END AS together
FROM internal.changes AS event
JOIN internal.analysed_years AS earlier ON earlier.year = event.from_year
JOIN internal.analysed_years AS later ON later.year = event.to_year
JOIN internal.change_clauses AS worded ON worded.change = event.change
ORDER BY event.change;

COMMENT ON VIEW changes IS 'One row a split or merge, over the shortest span in which it is significant, or else between successive years. The test is per change, with no correction for their number.';
COMMENT ON COLUMN changes.change IS 'Its number, for joining change_journals. A run may renumber the changes.';
COMMENT ON COLUMN changes.from_year IS 'The earlier year.';
COMMENT ON COLUMN changes.to_year IS 'The later year.';
COMMENT ON COLUMN changes.kind IS 'split or merge.';
COMMENT ON COLUMN changes.significant IS 'Whether the two groups are one core in one year and significantly apart in the other. NULL if a year is imported or stale, or the years were analysed with different settings.';
COMMENT ON COLUMN changes.flow IS 'The flow of the smaller group in the year the groups are apart.';
COMMENT ON COLUMN changes.description IS 'The change in a sentence.';
COMMENT ON COLUMN changes.together IS 'The share of replicates in which the two groups share a module, in the year they are apart. NULL where it was not counted.';
