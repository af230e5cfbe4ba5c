-- One row per change between two years: the largest of each verdict, confirmed ones first.
-- Those that failed the test are only counted, which takes one row.
WITH listed AS MATERIALIZED (
    SELECT
        change, from_year, to_year, kind, significant, flow, description,
        confirmed, confirmed_from, confirmed_to, replicates_needed,
        count(*) OVER (PARTITION BY significant) AS of_its_verdict
    FROM changes
    WHERE from_year >= $first AND to_year <= $last
    QUALIFY row_number() OVER (PARTITION BY significant ORDER BY confirmed IS TRUE DESC, flow DESC, change)
        <= CASE significant WHEN true THEN $significant WHEN false THEN 1 ELSE $untested END
),

groups AS (
    SELECT
        change,
        list(journal ORDER BY journal) FILTER (side = 1) AS larger,
        list(journal ORDER BY journal) FILTER (side = 2) AS smaller
    FROM change_journals
    SEMI JOIN listed USING (change)
    GROUP BY change
)

SELECT
    change AS number, significant, of_its_verdict, from_year, to_year, kind, flow, description, larger, smaller,
    confirmed, confirmed_from, confirmed_to, replicates_needed,
    significant AND confirmed IS NULL AND replicates_needed > (
        SELECT min(bootstraps) FROM internal.analysed_years WHERE year IN (from_year, to_year)
    ) AS lacks_replicates
FROM listed
JOIN groups USING (change)
ORDER BY flow DESC, change;
