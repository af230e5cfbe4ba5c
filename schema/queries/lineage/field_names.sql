-- One row per field name in use.
SELECT name, journal_id, year
FROM internal.field_names
ORDER BY name;
