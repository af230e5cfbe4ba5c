-- One row a year that has a partition. What an imported partition lacks is NULL.
CREATE TABLE internal.analyses (
    year INTEGER NOT NULL,
    origin VARCHAR NOT NULL,  -- 'engine', 'custom' (a user's algorithm) or 'imported'
    algorithm VARCHAR,  -- the custom algorithm's name, or the imported file and level
    engine_version VARCHAR,
    input_fingerprint VARCHAR,
    data_revision BIGINT,
    citation_window INTEGER,  -- NULL for all cited years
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
    cites BOOLEAN NOT NULL,  -- false when it is known to cite no other journal
    cited BOOLEAN NOT NULL,  -- false when it is known that no other journal cites it
    in_core BOOLEAN,
    support DOUBLE,
    flow_low DOUBLE,
    flow_high DOUBLE
);

-- One row a year and replicate.
CREATE TABLE internal.replicates (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    modules INTEGER NOT NULL,
    codelength DOUBLE NOT NULL
);

-- One row a year, replicate and journal.
CREATE TABLE internal.bootstrap_memberships (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL,
    flow FLOAT NOT NULL
);

-- One row a module of a year that has replicates.
CREATE TABLE internal.modules (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    core_proven BOOLEAN NOT NULL,
    significant BOOLEAN,
    associated_with INTEGER,
    flow_low DOUBLE,
    flow_high DOUBLE
);

-- One row a year and ordered pair of different modules with flow between them.
CREATE TABLE internal.module_links (
    year INTEGER NOT NULL,
    from_module INTEGER NOT NULL,
    to_module INTEGER NOT NULL,
    flow DOUBLE NOT NULL
);

-- One row a year, replicate and observed module. `home` is the replicate's module that holds most
-- of the core's flow, and `mismatches` counts the core's journals outside it. With `core_strays`
-- this places every core journal in every replicate, at a hundredth of the rows.
CREATE TABLE internal.core_homes (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    module INTEGER NOT NULL,
    home INTEGER NOT NULL,
    mismatches INTEGER NOT NULL
);

-- One row a year, replicate and core journal that is not in its core's home there.
CREATE TABLE internal.core_strays (
    year INTEGER NOT NULL,
    replicate INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    module INTEGER NOT NULL
);

-- One row a year and pair of mutually non-significant modules, `module` > `partner`.
CREATE TABLE internal.module_partners (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    partner INTEGER NOT NULL,
    together INTEGER NOT NULL
);

-- One row a year and module: its lineage, and the one or two journals it is named after.
CREATE TABLE internal.module_lineages (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    lineage INTEGER NOT NULL,
    first_id INTEGER NOT NULL,
    second_id INTEGER
);

-- One row a name from the settings: it goes to the lineage that holds `journal_id` in `year`.
CREATE TABLE internal.field_names (
    name VARCHAR NOT NULL,
    journal_id INTEGER NOT NULL,
    year INTEGER NOT NULL
);

-- One row a split or merge. Its two groups share `joint_module` in one year, and are in
-- `module_1` and `module_2` in the other.
CREATE TABLE internal.changes (
    change INTEGER NOT NULL,
    from_year INTEGER NOT NULL,
    to_year INTEGER NOT NULL,
    kind VARCHAR NOT NULL,
    joint_module INTEGER NOT NULL,
    module_1 INTEGER NOT NULL,
    module_2 INTEGER NOT NULL,
    significant BOOLEAN,
    flow DOUBLE NOT NULL,
    together INTEGER
);

-- One row a change and journal. `position` counts from 1 within a side, by falling flow.
CREATE TABLE internal.change_journals (
    change INTEGER NOT NULL,
    journal_id INTEGER NOT NULL,
    side INTEGER NOT NULL,
    position INTEGER NOT NULL
);
