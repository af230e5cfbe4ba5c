-- One row per period among $years that has a link under the given settings: the shape of its network.
WITH choices AS (
    SELECT unnest($years::INTEGER[]) AS year, $recipe::MAP(VARCHAR, VARCHAR) AS recipe
),

links AS MATERIALIZED (
    FROM internal.snapshot_links('choices')
),

journals AS (
    SELECT
        year,
        CASE WHEN ends.cites THEN citing_id ELSE cited_id END AS journal_id,
        coalesce(sum(citations) FILTER (ends.cites AND citing_id <> cited_id), 0) AS made,
        coalesce(sum(citations) FILTER (NOT ends.cites AND citing_id <> cited_id), 0) AS received
    FROM links
    CROSS JOIN (VALUES (true), (false)) AS ends (cites)
    GROUP BY year, journal_id
),

by_journals AS (
    SELECT
        year,
        count(*) AS journals,
        count(*) FILTER (made = 0) AS silent,
        coalesce(sum(made) FILTER (received = 0), 0) AS from_uncited
    FROM journals
    GROUP BY year
),

pairs AS (
    SELECT
        year,
        count(*) FILTER (citing_id <> cited_id) AS links,
        sum(citations) AS citations,
        count(*) = 2 AND min(citations) = max(citations) AS is_balanced,
        -- A link without a direction is stored as two halves.
        bool_and(citations = floor(citations)) OR (is_balanced AND min(citations) % 0.5 = 0) AS counts
    FROM links
    GROUP BY year, least(citing_id, cited_id), greatest(citing_id, cited_id)
),

by_pairs AS (
    SELECT
        year,
        sum(citations) AS citations,
        count(*) FILTER (links > 0) AS pairs,
        count(*) FILTER (links = 2) AS mutual,
        bool_and(counts) AS counts,
        count(*) FILTER (is_balanced) AS balanced
    FROM pairs
    GROUP BY year
)

SELECT year, journals, citations, silent, from_uncited, pairs, mutual, counts, balanced
FROM by_journals
JOIN by_pairs USING (year)
ORDER BY year;
