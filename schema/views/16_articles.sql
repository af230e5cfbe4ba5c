-- The types in a record's "Article; Proceedings Paper", in words that all databases share.
CREATE OR REPLACE MACRO internal.document_types(stated) AS regexp_split_to_array(
    regexp_replace(
        replace(trim(regexp_replace(lower(stated), '[-_ ]+', ' ', 'g')), 'journal article', 'article'),
        '(conference )?proceedings? (paper|article)', 'conference paper', 'g'
    ),
    ' ?; ?'
);

-- One row per article of the types and years kept, as its one record that counts describes it.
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
    nullif(detail.publisher, '') AS publisher
FROM internal.articles AS counted
ANTI JOIN internal.articles_left_out AS unwanted
    ON unwanted.year = counted.year AND unwanted.article = counted.article
LEFT JOIN internal.record_details AS detail
    ON detail.source_id = counted.source_id AND detail.record = counted.record
WHERE internal.in_years_kept(counted.year);

-- One row per article. Those of a table are known only by their citations.
CREATE OR REPLACE VIEW articles AS
SELECT article, year, title, first_author, journal.name AS journal, type, doi, publisher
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

COMMENT ON VIEW articles IS 'One row per article that counts: once, whatever the number of files that hold it, and within the types and years kept. What its source does not give is NULL.';
COMMENT ON COLUMN articles.article IS 'Its number, as in article_nodes.';
COMMENT ON COLUMN articles.year IS 'The year of publication.';
COMMENT ON COLUMN articles.title IS 'Its title.';
COMMENT ON COLUMN articles.first_author IS 'Its first author.';
COMMENT ON COLUMN articles.journal IS 'Where it was published.';
COMMENT ON COLUMN articles.type IS 'Its document type, as the database words it.';
COMMENT ON COLUMN articles.doi IS 'Its DOI.';
COMMENT ON COLUMN articles.publisher IS 'Its publisher.';
