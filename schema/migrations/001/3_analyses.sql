-- One row a year that has a partition. What an imported partition lacks is NULL.
CREATE TABLE internal.analyses (
    year INTEGER NOT NULL,
    origin VARCHAR NOT NULL,  -- 'engine', 'custom' (a user's algorithm) or 'imported'
    algorithm VARCHAR,  -- the custom algorithm's name, or the imported file and level
    engine_version VARCHAR,
    input_fingerprint VARCHAR,
    data_revision BIGINT,
    citation_window INTEGER,
    self_citations BOOLEAN,
    citing_only BOOLEAN,
    flow_model VARCHAR,
    markov_time DOUBLE,
    seed BIGINT,
    trials INTEGER,
    bootstrap_trials INTEGER,
    bootstraps INTEGER,
    confidence DOUBLE,
    core_method VARCHAR,
    links BIGINT,
    citations DOUBLE,
    codelength DOUBLE
);

-- One row a year and journal: the observed partition, modules numbered from 1 by falling flow.
CREATE TABLE internal.memberships (
    year INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL,
    flow DOUBLE NOT NULL,
    in_core BOOLEAN,
    support DOUBLE,
    flow_low DOUBLE,
    flow_high DOUBLE
);

-- One row a year, replicate and journal.
CREATE TABLE internal.bootstrap_memberships (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL,
    flow FLOAT NOT NULL
);
