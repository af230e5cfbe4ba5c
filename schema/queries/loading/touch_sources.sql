-- Marks the years of new sources for recounting.
INSERT INTO touched_years
SELECT DISTINCT year
FROM internal.citations
WHERE source_id >= $first_new_id;
