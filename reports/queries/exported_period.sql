-- One row: whether the period $year has changed since its analysis, and whether its links lack a direction.
SELECT coalesce(stale, false), coalesce(flow_model = 'undirected', false)
FROM analyses
WHERE year = $year;
