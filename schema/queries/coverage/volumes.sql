-- The journals in `volumes` that cite in $year, the largest first.
SELECT journal.name, given, variance
FROM volumes
JOIN internal.journals AS journal USING (journal_id)
WHERE year = $year AND given > 0
ORDER BY given DESC, journal.name;
