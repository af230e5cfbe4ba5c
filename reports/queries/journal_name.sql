-- One row: the name of the journal $journal_id.
SELECT name
FROM internal.journals
WHERE journal_id = $journal_id;
