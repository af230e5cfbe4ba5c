-- An article that several databases have under one DOI counts from the one that gives it the most
-- citations. Works that one database keeps apart stay apart, as the chapters of a book with one DOI
-- must.
CREATE OR REPLACE TEMP TABLE shared_works AS
-- Records without an id of their own are known by their DOI, like a database to themselves.
SELECT *, format || starts_with(work, 'doi:') AS origin
FROM works
WHERE doi IS NOT NULL
QUALIFY min(origin) OVER (PARTITION BY doi) < max(origin) OVER (PARTITION BY doi);

CREATE OR REPLACE TEMP TABLE counted_elsewhere AS
WITH usable AS (
    SELECT source.format, tally.article, sum(tally.citations) AS citations
    FROM tallies AS tally
    JOIN internal.sources AS source USING (source_id)
    SEMI JOIN shared_works USING (article)
    WHERE problem IS NULL AND year + citing_label + cited_label + cited_year IS NOT NULL
    GROUP BY source.format, tally.article
),
fullest AS (
    SELECT doi, origin
    FROM shared_works
    LEFT JOIN usable USING (format, article)
    GROUP BY doi, origin
    QUALIFY 1 = row_number() OVER (
        PARTITION BY doi ORDER BY sum(citations) DESC NULLS LAST, sum(reference_count) DESC, origin
    )
)
SELECT * FROM shared_works ANTI JOIN fullest USING (doi, origin);

INSERT INTO internal.omissions
WITH lost (source_id, rows, citations) AS (
    SELECT source_id, 1, NULL FROM counted_elsewhere
    UNION ALL
    SELECT source_id, NULL, tally.citations
    FROM tallies AS tally
    JOIN internal.sources USING (source_id)
    SEMI JOIN counted_elsewhere USING (format, article)
)
SELECT source_id, 'same DOI in another export', true, sum(rows), sum(citations)
FROM lost
GROUP BY source_id;

DELETE FROM tallies
USING counted_elsewhere, internal.sources AS source
WHERE counted_elsewhere.article = tallies.article
    AND source.source_id = tallies.source_id
    AND source.format = counted_elsewhere.format;

DELETE FROM works USING counted_elsewhere
WHERE counted_elsewhere.source_id = works.source_id AND counted_elsewhere.record = works.record;

-- Where the record that counts lacks details or the authors' keywords, another of the article's
-- records stands in for it, unless that one has far fewer references.
UPDATE works
SET source_id = better.source_id, record = better.record
FROM (
    WITH described AS (
        SELECT
            *,
            ((source_id, record) IN (SELECT (source_id, record) FROM internal.record_details))::INTEGER
            + ((source_id, record) IN (
                SELECT (source_id, record) FROM internal.record_keywords WHERE by_author
            ))::INTEGER AS detail
        FROM shared_works
        QUALIFY count(*) OVER (PARTITION BY doi, origin) = 1
    )
    SELECT kept.format, kept.work, other.source_id, other.record
    FROM described AS kept
    JOIN described AS other USING (doi)
    WHERE other.detail > kept.detail
        AND (kept.detail = 0 OR 2 * other.reference_count >= kept.reference_count)
    QUALIFY 1 = row_number() OVER (
        PARTITION BY kept.format, kept.work
        ORDER BY other.detail DESC, other.reference_count DESC, other.origin
    )
) AS better
WHERE better.format = works.format AND better.work = works.work;

DROP TABLE shared_works;
DROP TABLE counted_elsewhere;
