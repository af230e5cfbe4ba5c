-- One row per year among $years that has a tree: its levels.
SELECT year, max(level)
FROM internal.tree_modules
WHERE list_contains($years::INTEGER[], year)
GROUP BY year
ORDER BY year;
