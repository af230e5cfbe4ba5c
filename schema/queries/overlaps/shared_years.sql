-- Forgets what was derived for the touched years, then gives one row per touched year whose sources
-- could overlap.
DELETE FROM internal.repeats WHERE year IN (SELECT year FROM touched_years);
DELETE FROM internal.year_warnings WHERE year IN (SELECT year FROM touched_years);

WITH present AS (
    SELECT DISTINCT source_id, year
    FROM internal.citations
    WHERE year IN (SELECT year FROM touched_years)
)
SELECT present.year
FROM present
JOIN internal.sources AS source USING (source_id)
GROUP BY present.year
HAVING count(DISTINCT source.family) > 1 OR count(DISTINCT source.side) > 1
ORDER BY present.year;
