-- Keeps the parts of the new references.
INSERT INTO new_references FROM parsed;

DROP VIEW temp.parsed;
DROP VIEW temp.unparsed;
DROP TABLE temp.listed_references;
