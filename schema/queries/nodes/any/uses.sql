-- One row per article and node.
CREATE OR REPLACE TEMP VIEW new_uses AS
SELECT year, article, journal_id, bool_or(listed) AS listed, false AS in_title
FROM spelt
JOIN placed USING (spelling)
WHERE journal_id IS NOT NULL
GROUP BY year, article, journal_id;
