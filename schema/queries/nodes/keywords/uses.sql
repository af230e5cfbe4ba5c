-- One row per article and keyword: from its authors' list, its title, or a database's terms.

CREATE OR REPLACE TEMP TABLE listings AS
SELECT year, article, journal_id, listed, split_part(key, '|', 1) AS phrase
FROM mentions
JOIN placed ON placed.spelling = fingerprint(mentions.text)
JOIN internal.node_spellings USING (spelling);

-- The lists that the vocabulary is taken from: the authors', unless under a tenth of the articles
-- with any keywords have those.
CREATE OR REPLACE TEMP TABLE vocabulary_lists AS
SELECT DISTINCT article, journal_id, phrase
FROM listings
WHERE listed OR (
    SELECT 10 * count(DISTINCT article) FILTER (listed) < count(DISTINCT article) FROM listings
);

-- One row per title and phrase of the vocabulary in it. Words such as `its` are not the acronym.
CREATE OR REPLACE TEMP TABLE title_phrases AS
WITH vocabulary AS (
    SELECT phrase, min(journal_id) AS journal_id, count(DISTINCT article) AS articles
    FROM vocabulary_lists
    WHERE length(phrase) > 1
        AND phrase NOT IN ('it', 'its', 'is', 'as', 'at', 'an', 'in', 'on', 'or', 'us', 'we', 'can', 'who')
    GROUP BY phrase
    HAVING articles >= 2
),
titles AS MATERIALIZED (
    SELECT year, article, words_of(left(title, 500)) AS words
    FROM internal.articles
    JOIN internal.record_details USING (source_id, record)
),
beginnings AS (
    SELECT DISTINCT split_part(phrase, ' ', 1) AS word, len(string_split(phrase, ' ')) AS length
    FROM vocabulary
),
stretches AS (
    SELECT year, article, start, start + length - 1 AS stop, array_to_string(words[start:stop], ' ') AS phrase
    FROM (SELECT *, unnest(words) AS word, generate_subscripts(words, 1) AS start FROM titles)
    JOIN beginnings USING (word)
    WHERE stop <= len(words)
)
SELECT year, article, phrase, journal_id, articles
FROM stretches
JOIN vocabulary USING (phrase)
-- A phrase within a longer one does not count.
QUALIFY stop > coalesce(
    max(stop) OVER (
        PARTITION BY year, article ORDER BY start, stop DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    ),
    0
);

-- A phrase that titles use far more than lists do, such as `analysis`, says little of a title.
DELETE FROM title_phrases
WHERE phrase IN (
    SELECT phrase
    FROM title_phrases
    SEMI JOIN vocabulary_lists USING (article)
    GROUP BY phrase
    HAVING count(DISTINCT article) > 3 * max(articles)
);

-- A database's terms stand in where authors gave none and the title gives no pair.
CREATE OR REPLACE TEMP VIEW new_uses AS
WITH every_use (year, article, journal_id, listed, in_title) AS (
    SELECT year, article, journal_id, listed, false
    FROM listings
    WHERE listed OR journal_id IN (SELECT journal_id FROM vocabulary_lists)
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
