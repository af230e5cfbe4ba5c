-- One row per journal and replicate, for a run of one year's replicates.
SELECT replicate, journal_id, module
FROM internal.cut_memberships
WHERE year = $year AND replicate BETWEEN $first AND $last;
