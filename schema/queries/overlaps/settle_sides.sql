-- Where the JCR reports a cell from both sides, the larger count stands, because a report may fold
-- part of a count into its totals. The other side's claims become repeats.
CREATE OR REPLACE TEMP TABLE superseded AS
WITH sides AS (
    SELECT family, reporter, citing_id, cited_id, cited_year, month, sum(citations) AS citations
    FROM claims
    GROUP BY family, reporter, citing_id, cited_id, cited_year, month
)
SELECT reporter, citing_id, cited_id, cited_year, month, citations < max(citations) OVER cell AS differs
FROM sides
WINDOW cell AS (PARTITION BY family, citing_id, cited_id, cited_year, month ORDER BY citations DESC, reporter)
QUALIFY row_number() OVER cell > 1;

INSERT INTO internal.year_warnings
SELECT
    $year,
    format(
        'The Citing and Cited Journal Data disagree on {:,} of the pairs that both report. '
        || 'The larger count was used.',
        count(DISTINCT (citing_id, cited_id))
    )
FROM superseded
WHERE differs
HAVING count(*) > 0;
