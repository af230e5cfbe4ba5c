-- One row per year and warning about its data.
CREATE OR REPLACE VIEW data_warnings AS
SELECT years.year, source.name || ': ' || note.message AS message
FROM internal.source_notes AS note
JOIN internal.sources AS source USING (source_id)
JOIN internal.source_years AS years USING (source_id)
WHERE note.is_warning
UNION
SELECT year, message
FROM internal.year_warnings
UNION
SELECT year, message
FROM internal.coverage_warnings;

COMMENT ON VIEW data_warnings IS 'What a reader of the results should know about the data: one row per year and warning.';
COMMENT ON COLUMN data_warnings.year IS 'The citing year that the warning bears on.';
COMMENT ON COLUMN data_warnings.message IS 'The warning, in sentences.';
