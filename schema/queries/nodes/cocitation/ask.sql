-- Takes apart the references that a user typed. One may be just the id of a work.
CREATE OR REPLACE TEMP TABLE typed_parts AS
SELECT *, regexp_extract(text, '^W\d+$') AS id FROM parsed;

CREATE OR REPLACE TEMP VIEW unread AS FROM typed_parts;
