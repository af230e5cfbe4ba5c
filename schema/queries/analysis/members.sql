-- One row per journal of one year's partition, in the order of the nodes.
SELECT journal_id, member.module, member.flow
FROM internal.memberships AS member
JOIN internal.journals AS journal USING (journal_id)
WHERE member.year = $year
ORDER BY journal.sort_key;
