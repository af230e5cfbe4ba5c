-- For each significant change, the replicates that it takes to confirm it.
--
-- A year's p-value for a grouping is (replicates that disagree + 1) / (replicates + 1). A grouping
-- that never changes gets one of at most p in two years, in opposite directions, with a chance of at
-- most p^2. Every ordered pair of years is such a comparison, or two for trees, which have two
-- references. The groupings share the error rate, half of it evenly and half by flow:
--
--     comparisons x p^2 = error rate x (0.5 / groupings + 0.5 x flow)
--
-- Unanimous replicates reach that p when they number 1 / p - 1.
UPDATE internal.changes AS event
SET replicates_needed = ceil(
    sqrt(series.comparisons / ($error_rate * (0.5 / series.groupings + 0.5 * event.flow)))
) - 1
FROM (
    -- What could change in a year: its cores, and each journal outside them.
    WITH groupings AS (
        SELECT year, count(DISTINCT module) + count(*) FILTER (NOT in_core) AS groupings
        FROM year_journals
        GROUP BY year
    )

    SELECT
        year,
        count(*) OVER comparable * (count(*) OVER comparable - 1)
            * (1 + (analysis.level IS NOT NULL)::INTEGER) AS comparisons,
        avg(groupings) OVER comparable AS groupings
    FROM groupings
    JOIN internal.analyses AS analysis USING (year)
    WINDOW comparable AS (PARTITION BY method)
) AS series
WHERE event.significant AND series.year = event.from_year;
