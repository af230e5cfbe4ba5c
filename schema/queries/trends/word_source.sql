-- One row: whether words are counted from titles. The authors' keywords are better words, so they
-- serve if every period has them for half of its articles, or titles would not do better.
WITH worded AS (
    SELECT year, article, bool_or(listed) AS listed, bool_or(in_title) AS in_title
    FROM internal.node_uses
    GROUP BY year, article
),

reach AS (
    SELECT
        count(*) FILTER (worded.listed) / count(*) AS listed,
        count(*) FILTER (worded.in_title) / count(*) AS in_title
    FROM internal.counted_articles AS counted
    JOIN compared_years AS compared ON compared.citing_year = counted.year
    LEFT JOIN worded ON worded.year = counted.year AND worded.article = counted.article
    GROUP BY compared.year
)

SELECT coalesce(min(listed) < least(0.5, min(in_title)), false) FROM reach;
