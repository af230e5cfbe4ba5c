-- One row per journal that has citations, a record or an imported place: how many it makes and receives, and how it is known.
WITH made AS (
    SELECT citing_id AS journal_id, fsum(citations) AS citations
    FROM internal.counted_citations
    GROUP BY citing_id
),
received AS (
    SELECT cited_id AS journal_id, fsum(citations) AS citations
    FROM internal.counted_citations
    GROUP BY cited_id
),
known AS (
    SELECT
        meaning.journal_id,
        bool_or(label.identifiers <> '' OR label.abbreviations <> '') AS has_record,
        bool_or(meaning.ambiguous) AS ambiguous,
        list(DISTINCT label.abbreviations) AS abbreviations
    FROM internal.label_journals AS meaning
    JOIN internal.labels AS label USING (label_id)
    GROUP BY meaning.journal_id
)
SELECT
    journal.name,
    round(coalesce(made.citations, 0), 6) AS made,
    round(coalesce(received.citations, 0), 6) AS received,
    coalesce(known.has_record, false),
    coalesce(known.ambiguous, false),
    coalesce(known.abbreviations, [])
FROM internal.journals AS journal
LEFT JOIN known USING (journal_id)
LEFT JOIN made USING (journal_id)
LEFT JOIN received USING (journal_id)
WHERE made.citations IS NOT NULL
    OR received.citations IS NOT NULL
    OR known.has_record
    OR journal_id IN (SELECT journal_id FROM internal.imported_nodes)
ORDER BY journal.sort_key;
