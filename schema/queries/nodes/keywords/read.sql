-- One row per keyword in `unread`. Its key is the stems of its words, then a bar, then the
-- acronym that it gives for them, if any.
CREATE OR REPLACE TEMP VIEW readings AS
WITH bracketed AS (
    SELECT
        text,
        regexp_extract(text, '^([^()]+)\(([^()]+)\)\W*$', ['before', 'inside']) AS part,
        phrase_of(part['before']) AS before,
        phrase_of(part['inside']) AS inside
    FROM unread
)
SELECT
    text,
    CASE
        WHEN is_acronym(inside, before) THEN before || '|' || replace(inside, ' ', '')
        WHEN is_acronym(before, inside) THEN inside || '|' || replace(before, ' ', '')
        WHEN regexp_matches(text, '[\pL\pN]') THEN phrase_of(text) || '|'
    END AS key,
    left(text, 200) AS label,
    NULL::VARCHAR AS hint
FROM bracketed;
