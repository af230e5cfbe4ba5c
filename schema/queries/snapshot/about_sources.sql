-- One row: what the loaded files say about direction and time.
SELECT
    (SELECT coalesce(list(name ORDER BY name), []) FROM internal.sources WHERE undirected),
    EXISTS (FROM internal.citations WHERE cited_year IS NOT NULL),
    EXISTS (FROM internal.period_labels),
    (SELECT coalesce(list(year ORDER BY year), []) FROM internal.data_years),
    CASE WHEN EXISTS (FROM internal.data_months) THEN (
        SELECT coalesce(sum(citations) FILTER (month IS NULL), 0) / sum(citations) FROM internal.citations
    ) ELSE 1 END,
    (
        SELECT CASE WHEN min(part_of_year) <> '' THEN max(part_of_year) END
        FROM internal.sources
        SEMI JOIN internal.source_years USING (source_id)
    );
