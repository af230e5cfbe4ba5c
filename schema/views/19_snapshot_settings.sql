-- `choices` names a relation with a `year` and its `recipe` in each row.
-- A macro can have no WITH clause: DuckDB 1.4.0 drops it when it reads the store.

-- One row per chosen period and year that it draws on. A period within a year is its `part`th of
-- so many `months`.
CREATE OR REPLACE MACRO internal.snapshot_settings(choices) AS TABLE
SELECT
    year,
    unnest(CASE
        WHEN periods = 'month' THEN [year // 100]
        WHEN periods = 'quarter' THEN [year // 10]
        ELSE range(year + 1 - internal.period_length(periods, year), year + 1)
    END)::INTEGER AS citing_year,
    CASE WHEN periods = 'month' THEN 1 WHEN periods = 'quarter' THEN 3 END AS months,
    year % CASE WHEN periods = 'month' THEN 100 ELSE 10 END AS part,
    -- A label does not say in which year a citation was made, so no window can count from it.
    CASE WHEN label IS NULL THEN nullif(recipe['window'], 'all')::INTEGER END AS years_cited,
    recipe['self_citations']::BOOLEAN AS self_citations,
    recipe['citing_only']::BOOLEAN AS citing_only,
    coalesce(recipe['min_citations']::DOUBLE, 0) AS min_citations,
    coalesce(recipe['excluded_ids'], '[]')::INTEGER[] AS excluded,
    recipe
FROM (SELECT year, recipe, coalesce(recipe['periods'], '1') AS periods FROM query_table(choices))
LEFT JOIN internal.period_labels USING (year);
