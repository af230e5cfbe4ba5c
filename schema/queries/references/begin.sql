-- One row per distinct reference of this load, with its parts. Empty is what it lacks.
CREATE OR REPLACE TEMP TABLE new_references (
    spelling UBIGINT,
    text VARCHAR,
    author VARCHAR,
    year SMALLINT,
    source VARCHAR,  -- the journal, or a book's title
    title VARCHAR,
    volume VARCHAR,
    page VARCHAR,
    doi VARCHAR,
    context VARCHAR,  -- as in `named_references`
    like_book BOOLEAN,  -- it counts only if something else shows `source` to be a journal
    by_doi BOOLEAN  -- the record with its DOI says more than `source` does
);
