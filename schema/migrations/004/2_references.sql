-- These two take the place of `reference_texts`, whose rows move here when works are next made.

-- One row per distinct reference that is written out. The last three are as in `node_spellings`.
CREATE TABLE internal.written_references (
    spelling UBIGINT NOT NULL,  -- the `internal.fingerprint` of its text
    text VARCHAR NOT NULL,
    key VARCHAR,
    label VARCHAR,
    hint VARCHAR
);

-- One row per record and reference that is written out.
CREATE TABLE internal.record_references (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    spelling UBIGINT NOT NULL
);

-- Each network has its own copy of the tables below.

-- One row per cited work whose fullest reference is in `written_references`, and not in `node_details`.
CREATE TABLE internal.node_references (
    journal_id INTEGER NOT NULL,
    spelling UBIGINT NOT NULL
);

-- One row per name in the thesaurus and the spelling that it first meant.
CREATE TABLE internal.thesaurus_meanings (
    name VARCHAR NOT NULL,
    spelling UBIGINT NOT NULL
);
