-- One row per topic of the registered `topic_members`: the names of its two commonest nodes.
SELECT topic, list(name ORDER BY position)
FROM topic_members
JOIN internal.journals USING (journal_id)
WHERE position <= 2
GROUP BY topic
ORDER BY topic;
