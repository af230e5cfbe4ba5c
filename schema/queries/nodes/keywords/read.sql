-- One row per keyword in `unread`, from the registered `keyword_keys`.
CREATE OR REPLACE TEMP TABLE readings AS
SELECT spelling, nullif(key::VARCHAR, '') AS key, left(label::VARCHAR, 200) AS label, NULL::VARCHAR AS hint
FROM unread
JOIN keyword_keys ON keyword_keys.text::VARCHAR = unread.text;
