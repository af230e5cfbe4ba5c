-- One row per article and keyword: from its authors' list, its title, or a database's terms.
-- Those stand in where authors gave none and the title gives no pair. Authors must use the term too,
-- and at least a third as often as the database assigns it, which they do not with `Humans`.
CREATE OR REPLACE TEMP VIEW new_uses AS
WITH rates AS (
    SELECT
        journal_id,
        count(DISTINCT article) AS articles,
        articles / (SELECT count(DISTINCT article) FROM vocabulary_lists) AS share
    FROM vocabulary_lists
    GROUP BY journal_id
),
accepted_terms AS (
    SELECT journal_id
    FROM listings
    JOIN rates USING (journal_id)
    WHERE NOT listed
    GROUP BY journal_id, articles, share
    HAVING (SELECT by_database FROM kind_of_vocabulary)
        OR (articles >= 2 AND count(DISTINCT article) <= 3 * share * (SELECT count(DISTINCT article) FROM listings))
),
every_use (year, article, journal_id, listed, in_title) AS (
    SELECT year, article, journal_id, listed, false
    FROM listings
    WHERE listed OR journal_id IN (FROM accepted_terms)
    UNION ALL
    SELECT year, article, journal_id, false, true FROM title_phrases
),
distinct_uses AS (
    SELECT year, article, journal_id, bool_or(listed) AS listed, bool_or(in_title) AS in_title
    FROM every_use
    WHERE journal_id IS NOT NULL
    GROUP BY year, article, journal_id
)
SELECT *
FROM distinct_uses
WINDOW own AS (PARTITION BY year, article)
QUALIFY listed OR in_title OR (NOT bool_or(listed) OVER own AND sum(in_title::INTEGER) OVER own < 2);
