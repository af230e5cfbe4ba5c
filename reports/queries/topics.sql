-- One row per topic, with its words and its nodes, the leading ones first.
SELECT
    topic AS number, name, is_given, lineage, share, articles, tested, smallest_growth,
    (
        SELECT coalesce(list((word, marked.articles) ORDER BY position), [])
        FROM internal.topic_words AS marked
        WHERE marked.topic = topics.topic
    ) AS words,
    (
        SELECT list((node, held.articles) ORDER BY position)
        FROM topic_nodes AS held
        WHERE held.topic = topics.topic
    ) AS nodes
FROM topics
JOIN internal.topic_names USING (topic, name)
ORDER BY topic;
