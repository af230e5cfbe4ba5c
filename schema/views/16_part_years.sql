-- One row per year at the end of the data that holds far less than the full year before it: a year
-- that was still running at the export, or a stub of early-access records.
CREATE OR REPLACE VIEW internal.part_years AS
WITH sizes AS (
    SELECT year, count(*)::DOUBLE AS size, true AS in_articles
    FROM internal.articles
    WHERE year NOT IN (
        SELECT year
        FROM internal.source_years
        WHERE source_id NOT IN (SELECT source_id FROM internal.articles) AND citations > 0
    )
    GROUP BY year
    UNION ALL
    SELECT year, sum(citations), false
    FROM internal.source_years
    WHERE year NOT IN (SELECT year FROM internal.articles) AND year NOT IN (SELECT year FROM internal.period_labels)
    GROUP BY year
),

compared AS (
    SELECT
        own.year,
        own.size,
        own.in_articles,
        earlier.size AS size_before,
        coalesce(sum(own.size) OVER (ORDER BY own.year ROWS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING), 0) AS size_after
    FROM sizes AS own
    LEFT JOIN sizes AS earlier ON earlier.year = own.year - 1 AND earlier.in_articles = own.in_articles
)

SELECT year, size, size_before, in_articles
FROM compared
-- A table's weights swing more than the number of articles does.
WHERE size < CASE WHEN in_articles THEN 0.75 ELSE 0.5 END * size_before
    AND size_before - size > 2.5 * sqrt(size_before + size)
    AND size_after < 0.1 * size_before
    AND internal.in_years_kept(year);
