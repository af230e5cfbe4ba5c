-- Replaces the field names.
DELETE FROM internal.field_names;

INSERT INTO internal.field_names
SELECT unnest($names::VARCHAR[]), unnest($journal_ids::INTEGER[]), unnest($years::INTEGER[]);
