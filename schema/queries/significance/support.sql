-- For each journal, the share of replicates in which it is in the home of its module's core.
-- It takes the runs of replicates in order, and holds a count until the last.
UPDATE internal.memberships AS member
SET support = (if($first = 1, 0, support) + counted.at_home) / if($last = $bootstraps, $bootstraps, 1)
FROM (
    SELECT drawn.journal_id, count(*) FILTER (drawn.module = homes.home) AS at_home
    FROM internal.bootstrap_memberships AS drawn
    JOIN internal.memberships AS observed ON observed.journal_id = drawn.journal_id
    JOIN internal.core_homes AS homes
        ON homes.replicate = drawn.replicate AND homes.module = observed.module
    WHERE drawn.year = $year AND observed.year = $year AND homes.year = $year
        AND drawn.replicate BETWEEN $first AND $last AND homes.replicate BETWEEN $first AND $last
    GROUP BY drawn.journal_id
) AS counted
WHERE member.year = $year AND member.journal_id = counted.journal_id;
