-- Forgets the earlier matches. One row: whether `works` has more than one database's, or any without an id.
DELETE FROM internal.other_ids;

SELECT count(DISTINCT (format, starts_with(work, 'doi:'))) > 1 OR bool_or(contains(work, ' ')) FROM works;
