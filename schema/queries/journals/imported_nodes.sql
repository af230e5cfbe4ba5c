-- One row per imported year, with the level that it shows and its nodes as its file gave them.
SELECT
    year,
    analysis.algorithm,
    coalesce(analysis.level, 1),
    list((node.name, node.journal_id, node.path, node.flow, node.cores) ORDER BY node.name)
FROM internal.imported_nodes AS node
JOIN internal.analyses AS analysis USING (year)
GROUP BY year, analysis.algorithm, analysis.level
ORDER BY year;
