-- The rest of a record. NULL is what it lacks, or what an earlier release did not keep.
ALTER TABLE internal.record_details ADD COLUMN id VARCHAR;  -- if `records.work` is not its id
ALTER TABLE internal.record_details ADD COLUMN abstract VARCHAR;
ALTER TABLE internal.record_details ADD COLUMN authors VARCHAR[];
ALTER TABLE internal.record_details ADD COLUMN full_names VARCHAR[];  -- in the order of `authors`
ALTER TABLE internal.record_details ADD COLUMN countries VARCHAR[];  -- ISO 3166 codes of two letters
ALTER TABLE internal.record_details ADD COLUMN cited_by INTEGER;
ALTER TABLE internal.record_details ADD COLUMN retracted BOOLEAN;

UPDATE internal.record_details SET retracted = contains(lower(type), 'retract');

-- One row per country that a record has had.
CREATE TABLE internal.countries (
    code VARCHAR NOT NULL,
    name VARCHAR NOT NULL
);

-- An article's references are those of (source_id, record). The rest comes from its fullest record,
-- which may be another database's.
ALTER TABLE internal.articles ADD COLUMN details_source INTEGER;
ALTER TABLE internal.articles ADD COLUMN details_record BIGINT;
ALTER TABLE internal.articles ADD COLUMN id VARCHAR;
ALTER TABLE internal.articles ADD COLUMN cited_by INTEGER;
ALTER TABLE internal.articles ADD COLUMN retracted BOOLEAN;  -- in any of its records

UPDATE internal.articles
SET
    details_source = entry.source_id,
    details_record = entry.record,
    id = CASE WHEN NOT regexp_matches(entry.work, '^doi:| ') THEN entry.work END,
    retracted = coalesce(entry.retracted, false)
FROM (FROM internal.records LEFT JOIN internal.record_details USING (source_id, record)) AS entry
WHERE entry.source_id = articles.source_id AND entry.record = articles.record;

-- One row per article and id that another database has for it.
CREATE TABLE internal.other_ids (
    article BIGINT NOT NULL,
    id VARCHAR NOT NULL
);

INSERT INTO internal.other_ids
SELECT DISTINCT counted.article, entry.work
FROM internal.records AS entry
JOIN internal.articles AS counted USING (doi)
WHERE entry.work NOT IN (SELECT id FROM internal.articles WHERE id IS NOT NULL);
