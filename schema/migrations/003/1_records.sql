-- What a record holds besides its journal and references' journals. Text is as the file wrote it,
-- and empty where the record lacks it.

-- One row per record that was read with these details.
CREATE TABLE internal.record_details (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    title VARCHAR NOT NULL,
    first_author VARCHAR NOT NULL,
    author_key VARCHAR NOT NULL,  -- equal for one first author's records, whatever their database
    type VARCHAR NOT NULL,
    publisher VARCHAR NOT NULL
);

-- One row per record and keyword.
CREATE TABLE internal.record_keywords (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    keyword VARCHAR NOT NULL,
    by_author BOOLEAN NOT NULL  -- false for a term that a database assigned, such as Keywords Plus
);

-- One row per record and reference that is written out. Those by id are in `work_references`.
CREATE TABLE internal.reference_texts (
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    style VARCHAR NOT NULL,  -- 'wos' (Doe J, 2011, J EX, V3, P14, DOI 10.1/x) or 'scopus'
    text VARCHAR NOT NULL USING COMPRESSION zstd
);

-- One row per article that has a year: the one record that counts for it, of all files and databases.
CREATE TABLE internal.articles (
    article BIGINT NOT NULL,  -- as in `citations`
    year INTEGER NOT NULL,
    source_id INTEGER NOT NULL,
    record BIGINT NOT NULL,
    label_id INTEGER,  -- its journal
    doi VARCHAR
);

-- The latest and fullest record of each work. Of databases that share a DOI, the one that counts is
-- the one whose citations were kept.
INSERT INTO internal.articles BY NAME
WITH works AS (
    SELECT
        (md5_number_lower(entry.work) >> 11)::BIGINT AS article,
        entry.* REPLACE (nullif(max(entry.doi) OVER (PARTITION BY source.format, entry.work), '') AS doi),
        source.format || starts_with(entry.work, 'doi:') AS origin
    FROM internal.records AS entry
    JOIN internal.sources AS source USING (source_id)
    QUALIFY 1 = row_number() OVER (
        PARTITION BY source.format, entry.work
        ORDER BY
            entry.version DESC, entry.reference_count DESC, entry.year DESC NULLS LAST,
            source.sha256, entry.record
    )
),
citing AS (
    SELECT DISTINCT source_id, article, true AS cites FROM internal.citations
)
SELECT article, year, source_id, record, label_id, doi
FROM works
LEFT JOIN citing USING (source_id, article)
WHERE version <> 'deleted' AND year IS NOT NULL
QUALIFY doi IS NULL OR origin = first_value(origin) OVER (
    PARTITION BY doi ORDER BY cites NULLS LAST, reference_count DESC, origin
)
ORDER BY year, article;

-- Which version of the readers read it. A file of records from an earlier one is read again.
ALTER TABLE internal.sources ADD COLUMN reader_version INTEGER DEFAULT 0;

-- How many records the search found, if the file is a page of its results.
ALTER TABLE internal.sources ADD COLUMN stated_records BIGINT;

-- One row per label: checksums of its spelling and of its words' starts, which tell what it may match.
-- A release that changes either rule empties this table.
CREATE TABLE internal.label_checksums (
    label_id INTEGER NOT NULL,
    spelling UINTEGER NOT NULL,
    starts UINTEGER NOT NULL
);
