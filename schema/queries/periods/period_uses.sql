-- One row per source and label of a period. A new source's are in the order in which it gives them.
SELECT source_id, period.year, period.label, source.path
FROM internal.source_periods AS period
JOIN internal.sources AS source USING (source_id)
ORDER BY source_id, abs(period.year);
