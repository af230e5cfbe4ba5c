-- One row per text in `unread`. Names that differ in case, accents or punctuation are one.
CREATE OR REPLACE TEMP VIEW readings AS
SELECT
    text,
    nullif(trim(regexp_replace(lower(strip_accents(text)), '[^\pL\pN]+', ' ', 'g')), '') AS key,
    text AS label,
    NULL::VARCHAR AS hint
FROM unread;
