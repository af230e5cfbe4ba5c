-- The types in a record's "Article; Proceedings Paper", in words that all databases share.
CREATE OR REPLACE MACRO internal.document_types(stated) AS regexp_split_to_array(
    regexp_replace(
        replace(trim(regexp_replace(lower(stated), '[-_ ]+', ' ', 'g')), 'journal article', 'article'),
        '(conference )?proceedings? (paper|article)', 'conference paper', 'g'
    ),
    ' ?; ?'
);

-- One row per article that is neither retracted nor screened out, of any type and year.
CREATE OR REPLACE VIEW internal.eligible_articles AS
SELECT loaded.*
FROM internal.articles AS loaded
ANTI JOIN internal.articles_left_out AS unwanted
    ON unwanted.year = loaded.year AND unwanted.article = loaded.article
    AND unwanted.reason <> 'outside types or years';

-- One row per article that counts, as its fullest record describes it.
CREATE OR REPLACE VIEW internal.counted_articles AS
SELECT
    counted.article,
    counted.year,
    counted.source_id,
    counted.record,
    counted.label_id,
    counted.doi,
    nullif(detail.title, '') AS title,
    nullif(detail.first_author, '') AS first_author,
    nullif(detail.author_key, '') AS author_key,
    nullif(detail.type, '') AS type,
    nullif(detail.publisher, '') AS publisher,
    counted.id,
    detail.abstract,
    counted.cited_by,
    counted.retracted,
    detail.authors,
    detail.full_names,
    detail.countries
FROM internal.articles AS counted
ANTI JOIN internal.articles_left_out AS unwanted
    ON unwanted.year = counted.year AND unwanted.article = counted.article
LEFT JOIN internal.record_details AS detail
    ON detail.source_id = counted.details_source AND detail.record = counted.details_record
WHERE internal.in_years_kept(counted.year);

-- One row per article. Those of a table are known only by their citations.
CREATE OR REPLACE VIEW internal.described_articles AS
SELECT
    article, year, title, first_author, journal.name AS journal, type, doi, publisher,
    id, abstract, cited_by, retracted
FROM internal.counted_articles
LEFT JOIN internal.label_journals USING (label_id)
LEFT JOIN internal.journals AS journal USING (journal_id)
UNION ALL BY NAME
SELECT fact.article, fact.year, min(journal.name) AS journal
FROM internal.counted_citations AS fact
ANTI JOIN internal.articles AS recorded ON recorded.article = fact.article AND recorded.year = fact.year
JOIN internal.journals AS journal ON journal.journal_id = fact.citing_id
WHERE fact.article IS NOT NULL
GROUP BY fact.article, fact.year;

-- Other views read the one above, because a user's own table may have this name.
CREATE OR REPLACE VIEW articles AS FROM internal.described_articles;

COMMENT ON VIEW articles IS 'One row per article that counts: once, whatever the number of files that hold it, within the types and years kept, and not screened out. What its source does not give is NULL.';
COMMENT ON COLUMN articles.article IS 'Its number, as in article_nodes.';
COMMENT ON COLUMN articles.year IS 'The year of publication.';
COMMENT ON COLUMN articles.title IS 'Its title.';
COMMENT ON COLUMN articles.first_author IS 'Its first author.';
COMMENT ON COLUMN articles.journal IS 'Where it was published.';
COMMENT ON COLUMN articles.type IS 'Its document type, as the database words it.';
COMMENT ON COLUMN articles.doi IS 'Its DOI.';
COMMENT ON COLUMN articles.publisher IS 'Its publisher.';
COMMENT ON COLUMN articles.id IS 'The database''s own id for it, such as the UT, EID or PMID.';
COMMENT ON COLUMN articles.abstract IS 'Its abstract.';
COMMENT ON COLUMN articles.cited_by IS 'How often it had been cited when it was exported, as the database counts.';
COMMENT ON COLUMN articles.retracted IS 'Whether it is retracted, or is the notice of a retraction. Such articles are here only with retracted = true.';

-- One row per article and author.
CREATE OR REPLACE VIEW article_authors AS
SELECT article, year, position, author, coalesce(full_names[position], author) AS full_name
FROM (
    SELECT article, year, full_names, unnest(authors) AS author, unnest(range(1, len(authors) + 1))::INTEGER AS position
    FROM internal.counted_articles
)
WHERE author <> '';

COMMENT ON VIEW article_authors IS 'One row per article that counts and author of it.';
COMMENT ON COLUMN article_authors.article IS 'The article, as in articles.';
COMMENT ON COLUMN article_authors.year IS 'The year of publication.';
COMMENT ON COLUMN article_authors.position IS 'The author''s place in the byline, from 1.';
COMMENT ON COLUMN article_authors.author IS 'The name as the database usually writes it. Namesakes are not told apart.';
COMMENT ON COLUMN article_authors.full_name IS 'The name with given names in full, where the record has them.';

-- One row per article and country.
CREATE OR REPLACE VIEW article_countries AS
SELECT article, year, known.name AS country, code
FROM (SELECT article, year, unnest(countries) AS code FROM internal.counted_articles)
JOIN internal.countries AS known USING (code);

COMMENT ON VIEW article_countries IS 'One row per article that counts and country in its authors'' addresses.';
COMMENT ON COLUMN article_countries.article IS 'The article, as in articles.';
COMMENT ON COLUMN article_countries.year IS 'The year of publication.';
COMMENT ON COLUMN article_countries.country IS 'The country or territory, by its name in English.';
COMMENT ON COLUMN article_countries.code IS 'Its ISO 3166 code of two letters.';
