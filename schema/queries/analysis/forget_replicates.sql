-- Removes one year's replicates beyond the first `keep`.
DELETE FROM internal.replicates WHERE year = $year AND replicate > $keep;
DELETE FROM internal.bootstrap_memberships WHERE year = $year AND replicate > $keep;
