-- One row: the number of significant changes between years that are not stale.
SELECT count(*)
FROM internal.changes AS event
WHERE event.significant AND NOT EXISTS (
    SELECT 1
    FROM internal.analysed_years AS state
    WHERE state.stale AND state.year IN (event.from_year, event.to_year)
);
