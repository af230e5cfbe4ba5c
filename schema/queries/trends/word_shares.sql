-- One row per article of the registered `worded_articles` and list that has some of its words,
-- with their part of all its words. List 0 stands for all. It runs in the keyword network.
WITH uses AS (
    SELECT pooled.place, node.name AS word, count(*) OVER (PARTITION BY pooled.place) AS words
    FROM all_uses AS used
    JOIN worded_articles AS pooled ON pooled.citing_year = used.citing_year AND pooled.article = used.article
    JOIN internal.journals AS node ON node.journal_id = used.journal_id
)

SELECT place, list, count(*) / words AS share
FROM uses
JOIN (SELECT unnest($lists::INTEGER[]) AS list, unnest($words::VARCHAR[]) AS word) USING (word)
GROUP BY place, list, words
UNION ALL
SELECT DISTINCT place, 0, 1 FROM uses;
