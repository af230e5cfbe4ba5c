-- One row per label.
SELECT label_id, name, identifiers, abbreviations
FROM internal.labels;
