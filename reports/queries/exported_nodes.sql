-- One row per node of the period $year, by module and falling flow.
SELECT member.journal, module, named.name, member.flow, member.in_core, member.support, member.lineage
FROM memberships AS member
JOIN modules AS named USING (year, module)
WHERE year = $year
ORDER BY module, member.flow DESC, member.journal;
