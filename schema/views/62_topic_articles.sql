-- One row per article that has a main topic.
CREATE OR REPLACE VIEW topic_articles AS
SELECT
    placed.topic,
    named.name,
    part.year,
    described.title,
    described.first_author,
    described.year AS published,
    described.journal AS published_in,
    described.doi,
    placed.article,
    described.id
FROM internal.topic_articles AS placed
JOIN internal.described_articles AS described ON described.year = placed.year AND described.article = placed.article
JOIN internal.topic_names AS named ON named.topic = placed.topic
LEFT JOIN internal.period_years AS part ON part.citing_year = placed.year
ORDER BY placed.topic, placed.year, placed.position;

COMMENT ON VIEW topic_articles IS 'One row per article that has a main topic.';
COMMENT ON COLUMN topic_articles.topic IS 'The topic that has most of its nodes.';
COMMENT ON COLUMN topic_articles.name IS 'The name of the topic.';
COMMENT ON COLUMN topic_articles.year IS 'The year, or the key of the period.';
COMMENT ON COLUMN topic_articles.title IS 'Its title.';
COMMENT ON COLUMN topic_articles.first_author IS 'Its first author.';
COMMENT ON COLUMN topic_articles.published IS 'Its year of publication.';
COMMENT ON COLUMN topic_articles.published_in IS 'Where it was published.';
COMMENT ON COLUMN topic_articles.doi IS 'Its DOI.';
COMMENT ON COLUMN topic_articles.article IS 'Its number, as in articles.';
COMMENT ON COLUMN topic_articles.id IS 'The database''s own id for it.';
