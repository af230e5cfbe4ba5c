-- One row per name from a source that was loaded with exact names.
SELECT DISTINCT label.name
FROM internal.sources AS source
JOIN internal.mentions USING (source_id)
JOIN internal.labels AS label USING (label_id)
WHERE (source.options ->> 'exact_names') IS NOT NULL;
