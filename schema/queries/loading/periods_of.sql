-- One row per period, month and JCR report in the given sources.
SELECT DISTINCT coalesce(named.label, year::VARCHAR) AS period, fact.month, source.subject
FROM internal.citations AS fact
JOIN internal.sources AS source USING (source_id)
LEFT JOIN internal.source_periods AS named USING (source_id, year)
WHERE source_id IN (SELECT unnest($source_ids::INTEGER[]));
