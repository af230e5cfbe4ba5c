-- One row per journal of one year, in the order of the nodes, with what the store claims about it.
SELECT journal_id, module, member.flow, member.cites, member.cited, member.in_core, tested.core_proven
FROM internal.memberships AS member
JOIN internal.journals AS journal USING (journal_id)
JOIN internal.modules AS tested USING (year, module)
WHERE year = $year
ORDER BY journal.sort_key;
