-- One row per journal: in how many of a run of replicates it is in the home of its module's core.
SELECT drawn.journal_id, count(*) FILTER (drawn.module = homes.home) AS at_home
FROM internal.cut_memberships AS drawn
JOIN internal.memberships AS observed ON observed.journal_id = drawn.journal_id
JOIN internal.core_homes AS homes
    ON homes.replicate = drawn.replicate AND homes.module = observed.module
WHERE drawn.year = $year AND observed.year = $year AND homes.year = $year
    AND drawn.replicate BETWEEN $first AND $last AND homes.replicate BETWEEN $first AND $last
GROUP BY drawn.journal_id;
