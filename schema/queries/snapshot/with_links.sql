-- One row per period among $years that has a link under the given settings.
WITH choices AS (
    SELECT unnest($years::INTEGER[]) AS year, $recipe::MAP(VARCHAR, VARCHAR) AS recipe
)

SELECT DISTINCT year
FROM internal.snapshot_facts('choices');
