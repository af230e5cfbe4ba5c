-- For each journal, the 2.5th and 97.5th percentiles of its flow. Each lies a `fraction` of the way
-- from the value at `rank` to the next, so only that many from each end are held in memory.
UPDATE internal.memberships AS member
SET flow_low = lowest[$rank]::DOUBLE * (1 - $fraction) + lowest[-1]::DOUBLE * $fraction,
    flow_high = highest[$rank]::DOUBLE * (1 - $fraction) + highest[-1]::DOUBLE * $fraction
FROM (
    SELECT journal_id, min(flow, $rank + 1) AS lowest, max(flow, $rank + 1) AS highest
    FROM internal.bootstrap_memberships
    WHERE year = $year
    GROUP BY journal_id
) AS tails
WHERE member.year = $year AND member.journal_id = tails.journal_id;
