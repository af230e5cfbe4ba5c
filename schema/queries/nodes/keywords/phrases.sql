-- Finds the vocabulary's phrases in the registered `title_words`.

CREATE OR REPLACE TEMP TABLE listings AS
SELECT year, article, journal_id, listed, split_part(key, '|', 1) AS phrase
FROM spelt
JOIN placed USING (spelling)
JOIN read_spellings USING (spelling);

-- The lists that the vocabulary is taken from: the authors', unless under a tenth of the articles
-- with any keywords have those.
CREATE OR REPLACE TEMP TABLE kind_of_vocabulary AS
SELECT 10 * count(DISTINCT article) FILTER (listed) < count(DISTINCT article) AS by_database FROM listings;

CREATE OR REPLACE TEMP TABLE vocabulary_lists AS
SELECT DISTINCT article, journal_id, phrase
FROM listings
WHERE listed OR (SELECT by_database FROM kind_of_vocabulary);

-- One row per title and place of a phrase in it. Words such as `its` are not the acronym.
CREATE OR REPLACE TEMP TABLE phrases_found AS
WITH vocabulary AS (
    SELECT phrase, min(journal_id) AS journal_id, count(DISTINCT article) AS articles
    FROM vocabulary_lists
    WHERE length(phrase) > 1
        AND phrase NOT IN ('it', 'its', 'is', 'as', 'at', 'an', 'in', 'on', 'or', 'us', 'we', 'can', 'who')
    GROUP BY phrase
    HAVING articles >= 2
),
titles AS MATERIALIZED (
    SELECT year::INTEGER AS year, article::BIGINT AS article, string_split(words::VARCHAR, ' ') AS words
    FROM title_words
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
SELECT * FROM stretches JOIN vocabulary USING (phrase);

-- A phrase within a longer one does not count.
CREATE OR REPLACE TEMP VIEW title_phrases AS
SELECT year, article, phrase, journal_id, articles
FROM phrases_found
QUALIFY stop > coalesce(
    max(stop) OVER (
        PARTITION BY year, article ORDER BY start, stop DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    ),
    0
);
