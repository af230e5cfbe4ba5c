-- One row per alias, with a file that gives it.
SELECT entry.alias, entry.journal, min(source.name)
FROM internal.aliases AS entry
JOIN internal.sources AS source USING (source_id)
GROUP BY entry.alias, entry.journal
ORDER BY entry.alias, entry.journal;
