-- At most one row: the document types and years that count. NULL keeps all.
CREATE TABLE internal.scope (
    types VARCHAR[],
    first_year INTEGER,
    last_year INTEGER
);

-- One row per article whose type is not among those kept.
CREATE TABLE internal.articles_left_out (
    year INTEGER NOT NULL,
    article BIGINT NOT NULL
);

-- One row per record and further field that a network asks for.
CREATE TABLE internal.record_fields (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    field VARCHAR NOT NULL,
    text VARCHAR NOT NULL
);

-- Each network has its own copy of the tables below. Its nodes are the rows of its `journals`.

-- One row per step whose result is stored: a digest of what it was computed from.
CREATE TABLE internal.derived (
    step VARCHAR NOT NULL,
    digest VARCHAR NOT NULL
);

-- One row per article and node of a topic network.
CREATE TABLE internal.node_uses (
    year INTEGER NOT NULL,
    article BIGINT NOT NULL,
    journal_id INTEGER NOT NULL,
    listed BOOLEAN NOT NULL,  -- among its references, or its authors' own keywords
    in_title BOOLEAN NOT NULL
);

-- One row per cited work: its DOI and fullest spelling.
CREATE TABLE internal.node_details (
    journal_id INTEGER NOT NULL,
    doi VARCHAR,
    reference VARCHAR
);

-- One row per node that so many articles share that it tells none from another.
CREATE TABLE internal.search_terms (
    journal_id INTEGER NOT NULL,
    share DOUBLE NOT NULL
);

-- One row per module and word that sets its articles apart, the most telling first.
CREATE TABLE internal.module_words (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    position INTEGER NOT NULL,
    word VARCHAR NOT NULL,
    articles INTEGER NOT NULL,
    in_name BOOLEAN NOT NULL
);

-- One row per module and article that belongs to it, the most typical first.
CREATE TABLE internal.module_articles (
    year INTEGER NOT NULL,
    module INTEGER NOT NULL,
    article BIGINT NOT NULL,
    position INTEGER NOT NULL
);
