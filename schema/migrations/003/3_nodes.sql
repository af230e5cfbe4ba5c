-- Each topic network has its own copy of these. A spelling is known by the fingerprint of its text.

-- One row per distinct reference or keyword, so that none is read twice.
CREATE TABLE internal.node_spellings (
    spelling UBIGINT NOT NULL,
    key VARCHAR,  -- what is compared; NULL if it names no one node
    label VARCHAR,  -- the name that it would give its node
    hint VARCHAR  -- what would tell that from a namesake
);

-- One row per spelling that has a key. Spellings are numbered from the commonest.
CREATE TABLE internal.spelling_nodes (
    position INTEGER NOT NULL,
    spelling UBIGINT NOT NULL,
    uses INTEGER NOT NULL,
    head INTEGER NOT NULL,  -- the position of the commonest that the rules join it to
    journal_id INTEGER  -- after the thesaurus; NULL if that drops it
);
