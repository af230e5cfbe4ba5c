-- One row per chosen label, with the journal it meant until now.
SELECT label_id, journal_id, name, identifiers, abbreviations, uses, first_year, cites, in_records
FROM internal.labels
JOIN label_roles USING (label_id)
SEMI JOIN chosen_labels USING (label_id)
ORDER BY name, identifiers, abbreviations;
