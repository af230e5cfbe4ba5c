-- Stores new_references, which has one row per record, with a line for each of its references.
INSERT INTO internal.reference_texts
SELECT source_id, record, style, unnest(string_split(lines::VARCHAR, chr(10)))
FROM new_references;
