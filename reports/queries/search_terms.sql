-- One row per node that is left out because so many articles have it, the commonest first.
SELECT name, share
FROM internal.search_terms
JOIN internal.journals USING (journal_id)
ORDER BY share DESC, name;
