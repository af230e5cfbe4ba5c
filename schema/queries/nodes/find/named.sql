-- One row per name that a node is shown by, in any letter case.
SELECT wanted, first(journal_id ORDER BY name <> wanted, sort_key)
FROM (SELECT DISTINCT unnest($names::VARCHAR[]) AS wanted)
JOIN internal.journals ON lower(name) = lower(wanted)
GROUP BY wanted;
