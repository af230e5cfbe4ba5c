-- One row per analysed year and setting.
CREATE OR REPLACE VIEW analysis_settings AS
SELECT year, unnest(map_keys(recipe)) AS setting, unnest(map_values(recipe)) AS value
FROM internal.analyses;

COMMENT ON VIEW analysis_settings IS 'One row per analysed year and setting that applied to it.';
COMMENT ON COLUMN analysis_settings.year IS 'The year.';
COMMENT ON COLUMN analysis_settings.setting IS 'Its name in the settings file, or engine_version, or custom_algorithm.';
COMMENT ON COLUMN analysis_settings.value IS 'Its value, as text.';
