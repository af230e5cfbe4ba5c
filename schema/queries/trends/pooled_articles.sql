-- One row per pooled article. A publisher is a DOI's prefix, since imprints have several names.
WITH recorded AS (
    SELECT
        counted.year AS citing_year,
        counted.article,
        counted.author_key,
        counted.publisher,
        published.journal_id,
        nullif(split_part(counted.doi, '/', 1), '') AS prefix
    FROM internal.counted_articles AS counted
    LEFT JOIN internal.label_journals AS published ON published.label_id = counted.label_id
    QUALIFY row_number() OVER (PARTITION BY counted.year, counted.article ORDER BY counted.doi, counted.author_key) = 1
),

-- For the articles that have no DOI, as many in proceedings do not.
usual_prefixes AS (
    SELECT publisher, prefix
    FROM recorded
    WHERE prefix IS NOT NULL
    GROUP BY publisher, prefix
    QUALIFY row_number() OVER (PARTITION BY publisher ORDER BY count(*) DESC, prefix) = 1
)

SELECT
    pooled.year,
    pooled.citing_year,
    pooled.article,
    coalesce(pooled.citing_id, recorded.journal_id, -1) AS journal_id,
    CASE WHEN author_key IS NULL THEN pooled.place ELSE min(pooled.place) OVER (PARTITION BY author_key) END AS author,
    CASE
        WHEN coalesce(recorded.prefix, usual.prefix) IS NULL THEN -1
        ELSE dense_rank() OVER (ORDER BY coalesce(recorded.prefix, usual.prefix)) - 1
    END AS publisher
FROM pooled_articles AS pooled
LEFT JOIN recorded ON recorded.citing_year = pooled.citing_year AND recorded.article = pooled.article
LEFT JOIN usual_prefixes AS usual ON usual.publisher = recorded.publisher
ORDER BY pooled.place;
