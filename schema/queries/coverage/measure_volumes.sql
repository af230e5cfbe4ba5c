-- One row per year among $years and a journal that cites or is cited in it, with the citations that it
-- gives, and their variance if each of its articles is there by chance. That is 0 without articles.
CREATE OR REPLACE TEMP TABLE volumes AS
WITH ends AS (
    SELECT
        year,
        coalesce(citing_id, cited_id) AS journal_id,
        article,
        CASE WHEN citing_id IS NULL THEN 0 ELSE internal.citation_sum(citations) END AS citations
    FROM internal.counted_citations
    WHERE year IN (SELECT unnest($years::INTEGER[]))
    GROUP BY GROUPING SETS ((year, citing_id, article), (year, cited_id))
)

SELECT
    year,
    journal_id,
    internal.citation_sum(citations) AS given,
    coalesce(fsum(citations ** 2) FILTER (article IS NOT NULL), 0) AS variance
FROM ends
GROUP BY year, journal_id
ORDER BY year;
