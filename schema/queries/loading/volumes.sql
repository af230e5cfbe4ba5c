-- One row a journal that cites or is cited in $year, with the citations that it gives.
WITH ends AS (
    SELECT citing_id AS journal_id, citations
    FROM internal.counted_citations
    WHERE year = $year
    UNION ALL
    SELECT cited_id AS journal_id, 0 AS citations
    FROM internal.counted_citations
    WHERE year = $year
)

SELECT journal.name, internal.citation_sum(ends.citations) AS given
FROM ends
JOIN internal.journals AS journal USING (journal_id)
GROUP BY journal.name
ORDER BY given DESC, journal.name;
