-- One row a journal. `name` and `sort_key` are unique; nodes are ordered by `sort_key`.
-- A row stays while an analysis refers to it.
CREATE TABLE internal.journals (
    journal_id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    sort_key VARCHAR NOT NULL
);

-- One row a source file, citing year, pair and cited year, self-citations included.
CREATE TABLE internal.citations (
    source_id INTEGER NOT NULL,
    year INTEGER NOT NULL,
    citing_id INTEGER NOT NULL,
    cited_id INTEGER NOT NULL,
    cited_year INTEGER,
    citations DOUBLE NOT NULL
);

-- One row a year that has loaded data. `revision` takes a new value, never used for that year
-- before, whenever the year's counted citations or its journals' identities may have changed.
CREATE TABLE internal.data_years (
    year INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

-- One row: the snapshot settings of the latest load, which `links` uses for years not analysed.
CREATE TABLE internal.snapshot_defaults (
    citation_window INTEGER,  -- NULL for all cited years
    self_citations BOOLEAN NOT NULL,
    citing_only BOOLEAN NOT NULL
);
INSERT INTO internal.snapshot_defaults VALUES (2, false, false);
