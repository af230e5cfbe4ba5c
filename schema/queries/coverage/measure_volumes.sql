-- One row per year among $years and a journal that cites in it, with the citations that it gives, and
-- their variance if each of its articles is there by chance. That is 0 without articles.
CREATE OR REPLACE TEMP TABLE volumes AS
WITH by_article AS (
    SELECT year, citing_id, article, internal.citation_sum(citations) AS citations
    FROM internal.counted_citations
    WHERE year IN (SELECT unnest($years::INTEGER[]))
    GROUP BY year, citing_id, article
)
SELECT
    year,
    citing_id AS journal_id,
    internal.citation_sum(citations) AS given,
    coalesce(fsum(citations ** 2) FILTER (article IS NOT NULL), 0) AS variance
FROM by_article
GROUP BY year, citing_id;

SELECT year, journal.name, given, variance
FROM volumes
JOIN internal.journals AS journal USING (journal_id)
ORDER BY given DESC, journal.name;
