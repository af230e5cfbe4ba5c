-- One row: the number of citation facts of one year.
SELECT count(*)
FROM internal.counted_citations
WHERE year = $year;
