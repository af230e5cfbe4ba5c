-- One row per module or topic and one of its $most most typical articles that have a title.
-- A topic's `part` is 0 for its earlier articles and 1 for its recent ones; a module's is its period.
WITH placed AS (
    SELECT false AS of_topic, module AS number, year AS part, article, position
    FROM internal.module_articles
    UNION ALL
    SELECT true, topic, recent::INTEGER, article, position
    FROM internal.topic_articles
)

SELECT of_topic, number, part, title, first_author, counted.year, doi
FROM placed
JOIN internal.counted_articles AS counted USING (article)
WHERE of_topic = $of_topics AND title IS NOT NULL
QUALIFY row_number() OVER (PARTITION BY number, part ORDER BY position, title) <= $most
ORDER BY number, part, position, title;
