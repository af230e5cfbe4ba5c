-- One row per source and cell (a pair, cited year and month) of $year, for the pairs that more than one
-- family, or both sides of the JCR, report.
CREATE OR REPLACE TEMP TABLE claims AS
WITH families AS (
    -- A database's articles can be matched to another's only if all its files of the year have DOIs.
    SELECT
        source_id,
        side,
        CASE WHEN bool_or(family = format) OVER (PARTITION BY format) THEN format ELSE family END AS family
    FROM internal.sources
    WHERE source_id IN (SELECT DISTINCT source_id FROM internal.citations WHERE year = $year)
),
-- A reporter is one family of files, or one side of the JCR.
reporters AS (
    SELECT source_id, family, side, dense_rank() OVER (ORDER BY family, side) AS reporter
    FROM families
),
shared_pairs AS (
    SELECT fact.citing_id, fact.cited_id
    FROM internal.stated_citations AS fact
    JOIN reporters USING (source_id)
    WHERE fact.year = $year
    GROUP BY fact.citing_id, fact.cited_id
    HAVING min(reporters.reporter) < max(reporters.reporter)
)
SELECT
    source_id,
    reporters.family,
    reporters.reporter,
    fact.citing_id,
    fact.cited_id,
    fact.cited_year,
    fact.month,
    sum(fact.citations::DECIMAL(38, 12)) AS citations  -- exact, so that equal counts compare equal
FROM internal.stated_citations AS fact
JOIN reporters USING (source_id)
SEMI JOIN shared_pairs USING (citing_id, cited_id)
WHERE fact.year = $year
GROUP BY source_id, reporters.family, reporters.reporter, fact.citing_id, fact.cited_id, fact.cited_year, fact.month;
