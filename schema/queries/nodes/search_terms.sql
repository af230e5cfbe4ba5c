-- One row per search term, the commonest first.
SELECT journal_id, name, share
FROM internal.search_terms
JOIN internal.journals USING (journal_id)
ORDER BY share DESC, sort_key;
