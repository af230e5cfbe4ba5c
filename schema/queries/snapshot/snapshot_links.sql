-- One row per link of a period among $years, under the given settings.
WITH choices AS (
    SELECT unnest($years::INTEGER[]) AS year, $recipe::MAP(VARCHAR, VARCHAR) AS recipe
)

SELECT year, citing_id, cited_id, citations
FROM internal.snapshot_links('choices');
