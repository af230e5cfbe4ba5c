-- Replaces the citations of the sources of $formats with their tallies, and says what is left out.
CREATE OR REPLACE TEMP TABLE derived_sources AS
SELECT source_id FROM internal.sources WHERE format IN (SELECT unnest($formats));

INSERT INTO touched_years
SELECT year FROM internal.source_years SEMI JOIN derived_sources USING (source_id)
UNION
SELECT DISTINCT year FROM tallies WHERE year IS NOT NULL
UNION
SELECT DISTINCT year FROM internal.records WHERE year IS NOT NULL;

DELETE FROM internal.citations WHERE source_id IN (SELECT source_id FROM derived_sources);

-- In order of year, so that a query for one year skips the others.
INSERT INTO internal.citations BY NAME
SELECT source_id, year, citing_label, cited_label, cited_year, citations, article
FROM tallies
WHERE problem IS NULL AND year + citing_label + cited_label + cited_year IS NOT NULL
ORDER BY year;

INSERT INTO internal.omissions
WITH judged AS (
    SELECT
        source_id,
        CASE
            WHEN problem IS NOT NULL THEN problem
            WHEN year IS NULL THEN 'no year'
            WHEN citing_label IS NULL THEN 'no citing journal'
            WHEN cited_year IS NULL THEN 'no cited year'
            WHEN cited_label IS NULL THEN 'no cited journal'
        END AS reason,
        NULL AS rows,
        citations
    FROM tallies
    UNION ALL
    SELECT source_id, 'no year', 1, NULL FROM works WHERE year IS NULL
)
SELECT source_id, reason, true, sum(rows), sum(citations)
FROM judged
WHERE reason IS NOT NULL
GROUP BY source_id, reason;

DELETE FROM internal.articles;

INSERT INTO internal.articles BY NAME
SELECT article, year, source_id, record, label_id, doi, details_source, details_record, id, cited_by, retracted
FROM works
WHERE year IS NOT NULL
ORDER BY year, article;

-- Sources whose articles can be matched are parts of one data set, whatever their database.
UPDATE internal.sources
SET family = 'articles'
WHERE source_id IN (
    SELECT source_id FROM internal.records WHERE doi <> ''
    UNION
    SELECT source_id FROM internal.record_details WHERE title <> ''
    UNION
    SELECT source_id FROM internal.identifier_links
    WHERE EXISTS (
        FROM internal.records
        JOIN internal.sources USING (source_id)
        WHERE format = 'opencitations' AND doi <> ''
    )
);

DROP TABLE works;
DROP TABLE tallies;
