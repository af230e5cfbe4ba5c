-- One row per link of the period $year. If $undirected, a pair's two directions are summed.
SELECT
    CASE WHEN $undirected THEN least(citing, cited) ELSE citing END AS source,
    CASE WHEN $undirected THEN greatest(citing, cited) ELSE cited END AS target,
    internal.citation_sum(citations) AS weight
FROM links
WHERE year = $year
GROUP BY source, target
ORDER BY source, target;
