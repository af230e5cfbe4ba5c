-- One row: the articles that give a link under the given settings.
WITH choices AS (
    SELECT year, $recipe::MAP(VARCHAR, VARCHAR) AS recipe
    FROM internal.loaded_periods($periods::VARCHAR)
)

SELECT count(DISTINCT article)
FROM internal.snapshot_facts('choices');
