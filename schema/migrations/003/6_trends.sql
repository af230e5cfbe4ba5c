-- Topics, their shares and their trends. All but the given names is derived, and replaced as a whole.

-- One row, once topics have been sought.
CREATE TABLE internal.trend_tests (
    basis VARCHAR NOT NULL,  -- what is counted: journals, works, keywords, titles or counts
    articles INTEGER,
    blocks INTEGER,
    permutations INTEGER NOT NULL,  -- 0 if the shares are untested
    smallest_growth DOUBLE
);

-- One row per period that was compared, with the revision of its data.
CREATE TABLE internal.trend_periods (
    year INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

-- One row per topic, numbered from 1 by falling share.
CREATE TABLE internal.topics (
    topic INTEGER NOT NULL,
    name VARCHAR NOT NULL,  -- unless the settings name it or its lineage
    lineage INTEGER,
    share DOUBLE NOT NULL,
    articles INTEGER,
    tested BOOLEAN NOT NULL,
    smallest_growth DOUBLE
);

-- One row per name from the settings: it goes to the topic that holds `journal_id`.
CREATE TABLE internal.given_topic_names (
    name VARCHAR NOT NULL,
    journal_id INTEGER NOT NULL
);

-- One row per pooled node.
CREATE TABLE internal.topic_nodes (
    topic INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    articles INTEGER,
    position INTEGER NOT NULL
);

-- One row per topic and one of the words that mark it. Position 1 marks it best.
CREATE TABLE internal.topic_words (
    topic INTEGER NOT NULL,
    position INTEGER NOT NULL,
    word VARCHAR NOT NULL,
    articles INTEGER NOT NULL
);

-- One row per article that has a main topic. Within the topic's earlier and later articles,
-- position 1 is the most typical.
CREATE TABLE internal.topic_articles (
    topic INTEGER NOT NULL,
    year INTEGER NOT NULL,  -- the article's own
    article BIGINT NOT NULL,
    recent BOOLEAN NOT NULL,
    position INTEGER NOT NULL
);

-- One row per topic and period, and one a topic and calendar year.
CREATE TABLE internal.topic_shares (
    topic INTEGER NOT NULL,
    is_period BOOLEAN NOT NULL,
    year INTEGER NOT NULL,
    articles INTEGER,
    all_articles INTEGER,
    share DOUBLE NOT NULL,
    share_low DOUBLE,
    share_high DOUBLE
);

-- One row per finding. A node has `journal_id` and its topic; a tie goes from `topic` to `other_topic`.
CREATE TABLE internal.trends (
    trend INTEGER NOT NULL,
    family VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    topic INTEGER NOT NULL,
    other_topic INTEGER,
    journal_id INTEGER,
    from_year INTEGER NOT NULL,
    to_year INTEGER NOT NULL,
    p DOUBLE NOT NULL,
    significant BOOLEAN NOT NULL,
    clears_floor BOOLEAN NOT NULL,
    caveat VARCHAR,
    size DOUBLE NOT NULL
);

-- One row per finding and period in which its share is defined.
CREATE TABLE internal.trend_shares (
    trend INTEGER NOT NULL,
    year INTEGER NOT NULL,
    articles INTEGER NOT NULL,
    all_articles INTEGER NOT NULL,
    share DOUBLE NOT NULL,
    share_low DOUBLE NOT NULL,
    share_high DOUBLE NOT NULL
);
