-- One row per period, month and JCR report in the given sources, but for those of article $formats.
SELECT
    coalesce(named.label, year::VARCHAR) AS period,
    fact.month,
    source.subject,
    sum(fact.citations::DECIMAL(38, 12)) AS citations
FROM internal.citations AS fact
JOIN internal.sources AS source USING (source_id)
LEFT JOIN internal.source_periods AS named USING (source_id, year)
WHERE source_id IN (SELECT unnest($source_ids::INTEGER[])) AND NOT list_contains($formats, source.format)
GROUP BY period, fact.month, source.subject;
