SELECT position, journal_id
FROM internal.spelling_nodes
WHERE position IN (SELECT unnest($positions::INTEGER[])) AND journal_id IS NOT NULL;
