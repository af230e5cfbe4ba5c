-- One row per replicate and node, for a run of one year's replicates.
SELECT replicate, drawn.journal_id, drawn.module, drawn.flow, listed.codelength
FROM internal.bootstrap_memberships AS drawn
JOIN internal.replicates AS listed USING (year, replicate)
WHERE year = $year AND replicate BETWEEN $first AND $last;
