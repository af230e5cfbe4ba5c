-- One row per topic name in use.
SELECT name, journal_id
FROM internal.given_topic_names
ORDER BY name;
