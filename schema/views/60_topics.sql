-- One row per topic. A name that the settings give it comes first, then one that they give its lineage.
CREATE OR REPLACE VIEW internal.topic_names AS
SELECT
    topic.topic,
    coalesce(own.name, inherited.name, topic.name) AS name,
    coalesce(own.name, inherited.name) IS NOT NULL AS is_given
FROM internal.topics AS topic
LEFT JOIN (
    SELECT topic, min(name) AS name
    FROM internal.given_topic_names
    JOIN internal.topic_nodes USING (journal_id)
    GROUP BY topic
) AS own ON own.topic = topic.topic
LEFT JOIN internal.lineage_names AS inherited ON inherited.lineage = topic.lineage;

-- One row per topic.
CREATE OR REPLACE VIEW topics AS
SELECT
    topic.topic,
    named.name,
    topic.share,
    topic.articles,
    topic.lineage,
    marks.words,
    topic.tested,
    topic.smallest_growth
FROM internal.topics AS topic
JOIN internal.topic_names AS named ON named.topic = topic.topic
LEFT JOIN (
    SELECT topic, string_agg(word, '; ' ORDER BY position) AS words
    FROM internal.topic_words
    GROUP BY topic
) AS marks ON marks.topic = topic.topic
ORDER BY topic.topic;

COMMENT ON VIEW topics IS 'One row per topic: a module of all periods pooled.';
COMMENT ON COLUMN topics.topic IS 'Its number, from 1 by falling share. A run may renumber the topics.';
COMMENT ON COLUMN topics.name IS 'The name that the settings give it, or that of the lineage that it mostly is, or else its own words or leading nodes.';
COMMENT ON COLUMN topics.share IS 'Its mean share in the articles of all periods. With counts alone, its share of the citations.';
COMMENT ON COLUMN topics.articles IS 'The articles that have more of their nodes in it than in any other topic. NULL with counts alone.';
COMMENT ON COLUMN topics.lineage IS 'The lineage that it mostly is. NULL if there is none, or its names are about something else.';
COMMENT ON COLUMN topics.words IS 'The keywords that mark its articles, best first, with semicolons between.';
COMMENT ON COLUMN topics.tested IS 'Whether its share was tested: it is 1% or more, and the articles are known.';
COMMENT ON COLUMN topics.smallest_growth IS 'The ratio by which it must grow from the first period to the last to be significant and large enough four times in five. A caveat may still apply. NULL if no growth would do.';

-- One row per pooled node.
CREATE OR REPLACE VIEW topic_nodes AS
SELECT member.topic, node.name AS node, member.articles, member.position
FROM internal.topic_nodes AS member
JOIN internal.journals AS node ON node.journal_id = member.journal_id
ORDER BY member.topic, member.position;

COMMENT ON VIEW topic_nodes IS 'One row per node that belongs to a topic.';
COMMENT ON COLUMN topic_nodes.topic IS 'The topic.';
COMMENT ON COLUMN topic_nodes.node IS 'The journal, work or keyword.';
COMMENT ON COLUMN topic_nodes.articles IS 'The articles of all periods that cite or list it. NULL with counts alone.';
COMMENT ON COLUMN topic_nodes.position IS 'Its rank in the topic, from 1 for the commonest.';

-- One row per topic and period.
CREATE OR REPLACE VIEW topic_shares AS
SELECT held.topic, held.year, named.period, held.articles, held.share, held.share_low, held.share_high, held.all_articles, topic.name
FROM internal.topic_shares AS held
JOIN internal.topic_names AS topic ON topic.topic = held.topic
LEFT JOIN internal.period_names AS named ON named.year = held.year
WHERE held.is_period
ORDER BY held.topic, held.year;

COMMENT ON VIEW topic_shares IS 'One row per topic and period. The shares of a period sum to 1.';
COMMENT ON COLUMN topic_shares.topic IS 'The topic.';
COMMENT ON COLUMN topic_shares.year IS 'The key of the period.';
COMMENT ON COLUMN topic_shares.period IS 'Its label.';
COMMENT ON COLUMN topic_shares.articles IS 'The articles of the period whose main topic it is. NULL with counts alone.';
COMMENT ON COLUMN topic_shares.share IS 'The fraction of the nodes of an article that are in the topic, averaged over the articles.';
COMMENT ON COLUMN topic_shares.share_low IS 'The lower end of its 95% interval. NULL with counts alone.';
COMMENT ON COLUMN topic_shares.share_high IS 'The upper end of its 95% interval.';
COMMENT ON COLUMN topic_shares.all_articles IS 'The articles of the period that have a node in any topic.';
COMMENT ON COLUMN topic_shares.name IS 'The name of the topic.';

-- One row per topic and calendar year.
CREATE OR REPLACE VIEW topic_years AS
SELECT topic, year, articles, share, share_low, share_high, all_articles
FROM internal.topic_shares
WHERE NOT is_period
ORDER BY topic, year;

COMMENT ON VIEW topic_years IS 'One row per topic and calendar year: topic_shares, year by year.';
COMMENT ON COLUMN topic_years.topic IS 'The topic.';
COMMENT ON COLUMN topic_years.year IS 'The year.';
COMMENT ON COLUMN topic_years.articles IS 'The articles of the year whose main topic it is. NULL with counts alone.';
COMMENT ON COLUMN topic_years.share IS 'Its share of the year.';
COMMENT ON COLUMN topic_years.share_low IS 'The lower end of its 95% interval. NULL with counts alone.';
COMMENT ON COLUMN topic_years.share_high IS 'The upper end of its 95% interval.';
COMMENT ON COLUMN topic_years.all_articles IS 'The articles of the year that have a node in any topic.';
