-- One row per topic: the articles whose main topic it is.
SELECT topic, list(article)
FROM internal.topic_articles
WHERE topic IN (SELECT topic FROM trends WHERE confirmed AND family = 'topic')
GROUP BY topic;
