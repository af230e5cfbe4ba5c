-- One row per article and work or keyword, from one source, without search terms and exclusions.
CREATE OR REPLACE TEMP TABLE all_uses AS
SELECT compared.year, compared.citing_year, used.article, NULL::INTEGER AS citing_id, used.journal_id, 1::DOUBLE AS citations
FROM internal.node_uses AS used
JOIN compared_years AS compared ON compared.citing_year = used.year
SEMI JOIN internal.counted_articles AS counted ON counted.year = used.year AND counted.article = used.article
ANTI JOIN internal.search_terms AS term ON term.journal_id = used.journal_id
WHERE CASE WHEN $from_titles THEN used.in_title ELSE used.listed END
    AND NOT list_contains($excluded::INTEGER[], used.journal_id);
