-- One row per period: its label, and the number of citation facts in the years it draws on.
WITH sizes AS (
    SELECT part.year, sum(facts)::BIGINT AS facts
    FROM (SELECT DISTINCT year, citing_year FROM internal.period_parts($periods::VARCHAR)) AS part
    JOIN internal.year_sizes AS size ON size.year = part.citing_year
    GROUP BY part.year
)

SELECT year, period, coalesce(facts, 0)
FROM internal.loaded_periods($periods::VARCHAR)
LEFT JOIN sizes USING (year);
