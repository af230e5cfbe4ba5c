-- One row per confirmed trend, split or merge. A change is sized as a trend from nothing to a quarter
-- of its smaller group's flow would be.
SELECT family, kind, name, other, from_year, to_year, description, headline, size, trend, topic, NULL AS change
FROM trends
WHERE confirmed
UNION ALL
SELECT 'change', kind, clause, NULL, from_year, to_year, description, clause, sqrt(flow) / 2, NULL, NULL, change
FROM changes
JOIN internal.change_clauses USING (change)
WHERE confirmed;
