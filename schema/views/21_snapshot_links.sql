-- One row a year and link, for the years and snapshot settings in the relation named `choices`.
CREATE OR REPLACE MACRO internal.snapshot_links(choices) AS TABLE
WITH citers AS (
    SELECT DISTINCT fact.year, fact.citing_id AS journal_id
    FROM internal.counted_citations AS fact
    JOIN query_table(choices) AS choice ON choice.year = fact.year
    WHERE choice.citing_only
)

SELECT
    fact.year,
    fact.citing_id,
    fact.cited_id,
    internal.citation_sum(fact.citations) AS citations
FROM internal.counted_citations AS fact
JOIN query_table(choices) AS choice ON choice.year = fact.year
LEFT JOIN citers ON citers.year = fact.year AND citers.journal_id = fact.cited_id
-- A row with no cited year is taken as it is. Cited year 0 stands for "older than those listed".
WHERE coalesce(
        choice.citation_window IS NULL
        OR fact.cited_year BETWEEN greatest(1, fact.year - choice.citation_window) AND fact.year - 1,
        true
    )
    AND (choice.self_citations OR fact.citing_id <> fact.cited_id)
    AND (NOT choice.citing_only OR citers.journal_id IS NOT NULL)
GROUP BY fact.year, fact.citing_id, fact.cited_id;
