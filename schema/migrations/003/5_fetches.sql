-- One row per file that `fetch` saved.
CREATE TABLE internal.fetches (
    source_id INTEGER NOT NULL,
    query VARCHAR NOT NULL,  -- as an OpenAlex filter, without the years
    fetched DATE NOT NULL
);

-- One row per OpenAlex work that was looked up because it is cited. It is no article of the data.
CREATE TABLE internal.cited_works (
    source_id INTEGER NOT NULL,
    work VARCHAR NOT NULL,
    year INTEGER,
    label_id INTEGER,  -- its journal
    doi VARCHAR NOT NULL,
    title VARCHAR NOT NULL,
    first_author VARCHAR NOT NULL  -- given name first
);
