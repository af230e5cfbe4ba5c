-- One row per pooled source whose own share says nothing of a journal. None of them cites.
WITH only_cited AS (
    SELECT journal_id, name
    FROM pooled_nodes
    JOIN internal.journals USING (journal_id)
    ANTI JOIN pooled_articles ON citing_id = journal_id
),
by_cited_year AS (
    SELECT cited_id AS journal_id, cited_year, internal.citation_sum(citations) AS citations
    FROM internal.counted_citations
    SEMI JOIN only_cited ON journal_id = cited_id
    GROUP BY cited_id, cited_year
),
words AS (
    SELECT regexp_extract_all(upper(name), '\pL+') AS words
    FROM pooled_nodes
    JOIN internal.journals USING (journal_id)
)
-- A book or a report, which like any single work rises from nothing and then ages.
SELECT journal_id
FROM by_cited_year
GROUP BY journal_id
HAVING max(citations) FILTER (cited_year > 0) > 0.9 * sum(citations)
UNION
-- Initials that stand for another source rise and fall with the style of references.
SELECT journal_id
FROM only_cited
WHERE regexp_full_match(name, '[A-Z]{2,5}') AND name IN (
    SELECT array_to_string([word[1] FOR word IN words IF word NOT IN ('AND', 'FOR', 'IN', 'OF', 'THE')], '')
    FROM words
);
