-- Completes split_references from unusual_references. Returns one row per name that they cite.
INSERT INTO split_references
SELECT source_id, record, parsed.year, nullif(parsed.name::VARCHAR, ''), NULL
FROM split_references
JOIN unusual_references AS parsed ON parsed.text::VARCHAR = unusual;

CREATE OR REPLACE TEMP TABLE cited_names AS
SELECT DISTINCT name FROM split_references WHERE name IS NOT NULL;

SELECT name FROM cited_names;
