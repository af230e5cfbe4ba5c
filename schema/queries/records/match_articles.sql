-- An article of `shared_works` counts from the origin that gives it the most citations.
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
    SELECT identity, origin, max(doi) AS doi, min(article) AS article, count(*) AS works
    FROM shared_works
    LEFT JOIN usable USING (format, article)
    GROUP BY identity, origin
    QUALIFY 1 = row_number() OVER (
        PARTITION BY identity
        ORDER BY
            count(year) = 0, sum(citations) DESC NULLS LAST, sum(reference_count) DESC,
            bool_or(is_nameless OR starts_with(work, 'doi:')), max(fullness) DESC, origin
    )
)
SELECT
    other.*,
    CASE WHEN other.doi = fullest.doi THEN 'DOI' ELSE 'title' END AS matched_by,
    fullest.article AS counted_as,
    fullest.works = 1 AND count(*) OVER (PARTITION BY identity, other.origin) = 1 AS is_only_match
FROM shared_works AS other
JOIN fullest USING (identity)
WHERE other.origin <> fullest.origin;

INSERT INTO internal.omissions
WITH lost (source_id, matched_by, rows, citations) AS (
    SELECT source_id, matched_by, 1, NULL FROM counted_elsewhere
    UNION ALL
    SELECT tally.source_id, other.matched_by, NULL, tally.citations
    FROM tallies AS tally
    JOIN internal.sources AS source USING (source_id)
    JOIN counted_elsewhere AS other ON other.format = source.format AND other.article = tally.article
)
SELECT source_id, 'same ' || matched_by || ' in another export', true, sum(rows), sum(citations)
FROM lost
GROUP BY source_id, matched_by;

DELETE FROM tallies
USING counted_elsewhere, internal.sources AS source
WHERE counted_elsewhere.article = tallies.article
    AND source.source_id = tallies.source_id
    AND source.format = counted_elsewhere.format;

DELETE FROM works USING counted_elsewhere
WHERE counted_elsewhere.source_id = works.source_id AND counted_elsewhere.record = works.record;

-- The article gains what only the other records have.
UPDATE works
SET
    doi = coalesce(works.doi, other.doi),
    id = coalesce(works.id, other.id),
    cited_by = coalesce(works.cited_by, other.cited_by),
    retracted = works.retracted OR other.retracted,
    details_source = CASE WHEN other.fullness > works.fullness THEN other.fullest[1] ELSE works.details_source END,
    details_record = CASE WHEN other.fullness > works.fullness THEN other.fullest[2] ELSE works.details_record END
FROM (
    SELECT
        counted_as,
        max(doi) AS doi,
        min(id) AS id,
        max(cited_by) AS cited_by,
        bool_or(retracted) AS retracted,
        max(fullness) AS fullness,
        arg_min([details_source, details_record], (-fullness, origin)) AS fullest
    FROM counted_elsewhere
    WHERE is_only_match
    GROUP BY counted_as
) AS other
WHERE other.counted_as = works.article;

INSERT INTO internal.other_ids SELECT counted_as, id FROM counted_elsewhere WHERE is_only_match AND id IS NOT NULL;

DROP TABLE temp.shared_works;
DROP TABLE temp.counted_elsewhere;
