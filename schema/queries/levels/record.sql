-- Keeps with one year's tree what the replicates say of the level shown.
UPDATE internal.tree_memberships AS placed
SET in_core = member.in_core, support = member.support
FROM internal.memberships AS member
WHERE placed.year = $year AND placed.level = $level
    AND member.year = $year AND member.journal_id = placed.journal_id;

UPDATE internal.tree_modules AS placed
SET core_proven = tested.core_proven, significant = tested.significant
FROM internal.modules AS tested
WHERE placed.year = $year AND placed.level = $level AND tested.year = $year AND tested.module = placed.module;

UPDATE internal.replicates AS listed
SET modules = cut.modules
FROM (
    SELECT replicate, max(module) AS modules FROM internal.replicate_cuts WHERE year = $year GROUP BY replicate
) AS cut
WHERE listed.year = $year AND listed.replicate = cut.replicate;

DROP TABLE temp.modules_to_match;
DROP TABLE temp.matches;
