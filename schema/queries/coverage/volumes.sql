-- The journals of $year in `volumes`, the largest first.
SELECT journal.name, given, variance
FROM volumes
JOIN internal.journals AS journal USING (journal_id)
WHERE year = $year
ORDER BY given DESC, journal.name;
