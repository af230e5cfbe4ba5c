-- Seeks every module of the level that one year shows, in its own replicates.
DELETE FROM internal.replicate_cuts WHERE year = $year;

CREATE OR REPLACE TEMP TABLE modules_to_match AS
SELECT DISTINCT year, module
FROM internal.memberships
WHERE year = $year;
