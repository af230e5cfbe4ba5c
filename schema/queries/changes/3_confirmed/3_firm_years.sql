-- A change is confirmed by a firm year on each side of it. The search runs outwards from its span,
-- and ends at a year that significantly shows the other state. For trees, one reference must show
-- both.
UPDATE internal.changes AS event
SET confirmed = verdict.firm_from IS NOT NULL, confirmed_from = verdict.firm_from, confirmed_to = verdict.firm_to
FROM (
    WITH counted AS (
        SELECT change, reference, year, sum(together) AS together
        FROM times_together
        GROUP BY change, reference, year
    ),

    -- One row per change, reference and year on either side of it. A split's groups should be
    -- together before it and apart after it, and a merge's the reverse.
    sides AS (
        SELECT
            change,
            reference,
            year,
            year <= tested.from_year AS is_before,
            abs(year - tested.from_year) AS distance,
            CASE WHEN is_before = (tested.kind = 'split')
                THEN state.bootstraps - counted.together
                ELSE counted.together
            END AS disagreeing,
            -- Its p-value is at most 1 / (replicates_needed + 1).
            (disagreeing + 1) * (tested.replicates_needed + 1) <= state.bootstraps + 1 AS is_firm,
            disagreeing >= state.bootstraps - state.allowed AS is_contrary
        FROM counted
        JOIN internal.changes AS tested USING (change)
        JOIN internal.analysed_years AS state USING (year)
        WHERE year <= tested.from_year OR year >= tested.to_year
    ),

    reached AS (
        SELECT change, reference, year, is_before, is_firm
        FROM sides
        QUALIFY NOT bool_or(is_contrary) OVER (PARTITION BY change, reference, is_before ORDER BY distance)
    ),

    -- The nearest firm year on each side, by the reference that puts them closest.
    spans AS (
        SELECT
            change,
            max(year) FILTER (is_firm AND is_before) AS firm_from,
            min(year) FILTER (is_firm AND NOT is_before) AS firm_to
        FROM reached
        GROUP BY change, reference
        HAVING firm_from IS NOT NULL AND firm_to IS NOT NULL
        QUALIFY row_number() OVER (PARTITION BY change ORDER BY firm_to - firm_from, reference) = 1
    )

    SELECT change, firm_from, firm_to
    FROM (SELECT DISTINCT change FROM groups_to_count)
    LEFT JOIN spans USING (change)
) AS verdict
WHERE event.change = verdict.change;
