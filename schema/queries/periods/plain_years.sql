-- One row per year that some source gives without a label, with such a source.
SELECT year, min(source.path)
FROM (SELECT DISTINCT source_id, year FROM internal.citations) AS present
ANTI JOIN internal.source_periods USING (source_id, year)
JOIN internal.sources AS source USING (source_id)
GROUP BY year
ORDER BY year;
