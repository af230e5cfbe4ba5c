-- Replaces the names that the settings give to topics.
DELETE FROM internal.given_topic_names;

INSERT INTO internal.given_topic_names
SELECT unnest($names::VARCHAR[]), unnest($journal_ids::INTEGER[]);
