-- One row per text in `unread`. Names that differ in case, accents or punctuation are one.
CREATE OR REPLACE TEMP VIEW readings AS
SELECT
    spelling,
    nullif(trim(regexp_replace(internal.folded(text), '[^\pL\pM\pN]+', ' ', 'g')), '') AS key,
    text AS label,
    NULL::VARCHAR AS hint
FROM unread;
