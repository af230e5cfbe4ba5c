CREATE OR REPLACE MACRO internal.in_years_kept(given_year) AS given_year
BETWEEN (SELECT coalesce(min(first_year), -2147483647) FROM internal.scope)
AND (SELECT coalesce(max(last_year), 2147483647) FROM internal.scope);

-- One row per citation fact that counts: journals resolved, nothing twice. A pair may repeat.
CREATE OR REPLACE VIEW internal.counted_citations AS
SELECT fact.year, fact.citing_id, fact.cited_id, fact.cited_year, fact.citations, fact.source_id, fact.article, fact.month
FROM internal.stated_citations AS fact
ANTI JOIN internal.articles_left_out AS unwanted
    ON unwanted.year = fact.year AND unwanted.article = fact.article
ANTI JOIN internal.repeats AS repeated
    ON repeated.year = fact.year
    AND repeated.source_id = fact.source_id
    AND repeated.citing_id = fact.citing_id
    AND repeated.cited_id = fact.cited_id
    AND repeated.cited_year IS NOT DISTINCT FROM fact.cited_year
    AND repeated.month IS NOT DISTINCT FROM fact.month
WHERE internal.in_years_kept(fact.year);
