-- One row: how many references point to works that are not loaded, and how many references the
-- databases that have such references give in all.
WITH counts (source_id, unresolved, citations) AS (
    SELECT source_id, CASE WHEN reason = 'unresolved reference' THEN citations END, citations
    FROM internal.omissions
    WHERE derived AND NOT regexp_matches(reason, '^(repeated|same|deleted)')
    UNION ALL
    SELECT source_id, NULL, citations FROM internal.source_years
),
by_format AS (
    SELECT sum(unresolved) AS unresolved, sum(citations) AS citations
    FROM counts
    JOIN internal.sources AS source USING (source_id)
    GROUP BY source.format
)
SELECT coalesce(sum(unresolved), 0), coalesce(sum(citations), 0)
FROM by_format
WHERE unresolved > 0;
