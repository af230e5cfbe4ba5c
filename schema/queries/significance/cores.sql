-- Marks one year's cores from the registered `new_cores`, one row per journal.
UPDATE internal.memberships AS member
SET in_core = new_cores.in_core
FROM new_cores
WHERE member.year = $year AND member.journal_id = new_cores.journal_id;

INSERT INTO internal.modules (year, module, core_proven)
SELECT $year, module, bool_and(proven)
FROM new_cores
GROUP BY module;
