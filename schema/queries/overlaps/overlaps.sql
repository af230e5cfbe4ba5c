-- One row per cell and two sources of different families that both give it. A count without a cited
-- year overlaps every cited year, and one without a month every month.
CREATE OR REPLACE TEMP TABLE clashes AS
WITH totals AS (
    SELECT
        source_id,
        family,
        reporter,
        citing_id,
        cited_id,
        cited_year,
        month,
        sum(citations) OVER (PARTITION BY reporter, citing_id, cited_id, cited_year, month) AS citations
    FROM claims
)
SELECT
    one.source_id AS first_source,
    other.source_id AS second_source,
    other.reporter AS second_reporter,
    citing_id,
    cited_id,
    other.cited_year,
    other.month,
    one.citations AS first_count,
    other.citations AS second_count,
    one.citations = other.citations
        AND one.cited_year IS NOT DISTINCT FROM other.cited_year
        AND one.month IS NOT DISTINCT FROM other.month AS agree
FROM totals AS one
JOIN totals AS other USING (citing_id, cited_id)
WHERE one.family < other.family
    AND (one.source_id, other.source_id) NOT IN (SELECT (one, other) FROM parts_of_a_list)
    AND coalesce(one.cited_year = other.cited_year, true)
    AND coalesce(one.month = other.month, true);

-- The user's word that the new files add covers both parties, and every overlap left unsettled.
UPDATE internal.sources
SET adds = true
WHERE $add AND source_id IN (
    SELECT unnest([first_source, second_source])
    FROM clashes
    WHERE NOT agree OR greatest(first_source, second_source) >= $first_new_id
);
