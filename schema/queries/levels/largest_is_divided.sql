-- One row per year whose largest module, at the level shown, has modules within it.
SELECT year
FROM internal.tree_modules AS largest
JOIN internal.analyses USING (year, level)
WHERE module = 1 AND (year, path || ':1') IN (SELECT (year, path) FROM internal.tree_modules);
