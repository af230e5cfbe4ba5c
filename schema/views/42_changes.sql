-- One row per split or merge.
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
        format(' between {} and {}', opening.period, closing.period),
        CASE
            WHEN earlier.stale OR later.stale THEN format(
                ', but the {} of {} have changed since that analysis',
                nouns.weight,
                CASE WHEN earlier.stale THEN opening.period ELSE closing.period END
            )
            WHEN earlier.imported OR later.imported
                THEN format('; an imported {} has no replicates to test this', series.unit)
            WHEN event.significant IS NULL
                THEN format('; the two {}s were analysed with different settings, so this is untested', series.unit)
            WHEN event.by_depth THEN ', but this could be the same grouping seen at another depth of the tree'
            WHEN NOT event.significant THEN ', but this could be sampling noise'
            WHEN NOT (firm_before.stale OR firm_after.stale)
                AND (event.confirmed_from < event.from_year OR event.confirmed_to > event.to_year)
                THEN format('; what is confirmed is a change between {} and {}', firm_opening.period, firm_closing.period)
        END,
        '.'
    ) AS description,
    CASE WHEN NOT (earlier.stale OR later.stale) THEN
        event.together / CASE WHEN event.kind = 'split' THEN later.bootstraps ELSE earlier.bootstraps END
    END AS together,
    CASE
        WHEN earlier.stale OR later.stale OR firm_before.stale OR firm_after.stale THEN NULL
        WHEN event.significant THEN event.confirmed
        ELSE event.significant
    END AS confirmed,
    CASE WHEN NOT (earlier.stale OR later.stale OR firm_before.stale OR firm_after.stale) THEN event.confirmed_from END
        AS confirmed_from,
    CASE WHEN NOT (earlier.stale OR later.stale OR firm_before.stale OR firm_after.stale) THEN event.confirmed_to END
        AS confirmed_to,
    event.replicates_needed
FROM internal.changes AS event
JOIN internal.analysed_years AS earlier ON earlier.year = event.from_year
JOIN internal.analysed_years AS later ON later.year = event.to_year
LEFT JOIN internal.analysed_years AS firm_before ON firm_before.year = event.confirmed_from
LEFT JOIN internal.analysed_years AS firm_after ON firm_after.year = event.confirmed_to
JOIN internal.change_clauses AS worded ON worded.change = event.change
JOIN internal.period_names AS opening ON opening.year = event.from_year
JOIN internal.period_names AS closing ON closing.year = event.to_year
LEFT JOIN internal.period_names AS firm_opening ON firm_opening.year = event.confirmed_from
LEFT JOIN internal.period_names AS firm_closing ON firm_closing.year = event.confirmed_to
CROSS JOIN internal.nouns
CROSS JOIN (
    SELECT CASE WHEN bool_and(period = year::VARCHAR) THEN 'year' ELSE 'period' END AS unit
    FROM internal.period_names
) AS series
ORDER BY event.change;

COMMENT ON VIEW changes IS 'One row per split or merge, over the shortest span in which it is significant, or else between successive years.';
COMMENT ON COLUMN changes.change IS 'Its number, for joining change_journals. A run may renumber the changes.';
COMMENT ON COLUMN changes.from_year IS 'The earlier year.';
COMMENT ON COLUMN changes.to_year IS 'The later year.';
COMMENT ON COLUMN changes.kind IS 'split or merge.';
COMMENT ON COLUMN changes.significant IS 'Whether the two groups are one core in one year and significantly apart in the other, tested on its own. NULL if a year is imported or stale, or the years were analysed with different settings.';
COMMENT ON COLUMN changes.flow IS 'The least flow that either group has in either of the two years.';
COMMENT ON COLUMN changes.description IS 'The change in a sentence, with the confirmed span if that is wider.';
COMMENT ON COLUMN changes.together IS 'The share of replicates in which the two groups share a module, in the year they are apart. NULL where it was not counted.';
COMMENT ON COLUMN changes.confirmed IS 'Whether it is significant, and still so given the length of the series and the number of groupings that could have changed. NULL if significant is, or with fewer replicates than replicates_needed.';
COMMENT ON COLUMN changes.confirmed_from IS 'Of a confirmed change, the last year up to from_year in which the replicates are firm about the earlier state.';
COMMENT ON COLUMN changes.confirmed_to IS 'Of a confirmed change, the first year from to_year on in which the replicates are firm about the later state.';
COMMENT ON COLUMN changes.replicates_needed IS 'Of a significant change, the fewest replicates a year that could confirm it.';
