-- One row per year in which one journal has a module: its years in a core first, the latest first.
SELECT member.year, descent.lineage
FROM internal.memberships AS member
JOIN internal.module_lineages AS descent
    ON descent.year = member.year AND descent.module = member.module
WHERE member.journal_id = $journal_id
ORDER BY coalesce(member.in_core, true) DESC, member.year DESC;
