-- One row per journal of one year, with the verdict on its module.
SELECT module, member.support, tested.significant, tested.associated_with
FROM internal.memberships AS member
JOIN internal.modules AS tested USING (year, module)
WHERE year = $year
ORDER BY member.journal_id;
