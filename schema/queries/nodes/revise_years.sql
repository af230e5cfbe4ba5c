-- Gives each year of a topic network a revision that changes with its articles' nodes.
DELETE FROM internal.data_years;

INSERT INTO internal.data_years
WITH identities AS (
    SELECT journal_id, hash(journal_id, sort_key) AS identity
    FROM internal.journals
)
SELECT year, sum(hash(xor(identity, article::UBIGINT))) % 9223372036854775783
FROM internal.article_nodes
JOIN identities USING (journal_id)
GROUP BY year
ORDER BY year;

DELETE FROM internal.search_terms;

INSERT INTO internal.search_terms
SELECT journal_id, count(*) / (SELECT count(DISTINCT article) FROM internal.article_nodes) AS share
FROM internal.article_nodes
GROUP BY journal_id
HAVING share > $max_share
ORDER BY journal_id;
