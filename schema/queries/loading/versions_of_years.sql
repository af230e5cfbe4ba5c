-- One row per year that has citations or articles, with a number that changes when they do.
SELECT year, sum(version)
FROM (
    SELECT year, revision::HUGEINT AS version FROM internal.data_years
    UNION ALL
    SELECT year, hash(hash(article, title), author_key) FROM internal.counted_articles
)
GROUP BY year;
