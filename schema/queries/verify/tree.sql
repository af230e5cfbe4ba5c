-- One row per level and journal of one year's tree, in the order of the nodes.
SELECT level, journal_id, module, coalesce(path, '') AS path
FROM internal.tree_memberships
LEFT JOIN internal.tree_modules USING (year, level, module)
JOIN internal.journals USING (journal_id)
WHERE year = $year
ORDER BY level, sort_key;
