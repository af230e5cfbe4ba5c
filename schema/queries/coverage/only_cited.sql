-- One row per year among $years: how many of its journals are cited, and cite nothing.
SELECT year, count(*)
FROM (
    SELECT DISTINCT year, cited_id AS journal_id
    FROM internal.counted_citations
    WHERE year IN (SELECT unnest($years::INTEGER[]))
)
ANTI JOIN volumes USING (year, journal_id)
GROUP BY year;
