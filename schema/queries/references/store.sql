-- Keeps the `readings` of the new references.
INSERT INTO internal.written_references SELECT spelling, text, key, label, hint FROM readings;

DROP VIEW temp.readings;
DROP VIEW temp.fields;
DROP VIEW temp.unread;
DROP TABLE temp.first_authors;
DROP TABLE temp.beginnings;
DROP TABLE temp.new_references;
