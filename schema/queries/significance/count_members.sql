-- One row: the number of journals in one year's partition.
SELECT count(*) AS journals
FROM internal.memberships
WHERE year = $year;
