-- One row: the counted references of all records, and those to a journal that cites.
WITH received AS (
    SELECT cited_id, sum(citations) AS citations
    FROM internal.counted_citations
    WHERE source_id IN (SELECT source_id FROM internal.sources WHERE list_contains($formats, format))
    GROUP BY cited_id
),
citing_journals AS (
    SELECT journal_id
    FROM internal.label_journals
    WHERE label_id IN (SELECT DISTINCT citing_label FROM internal.citations)
)
SELECT
    coalesce(sum(citations), 0)::BIGINT,
    coalesce(sum(citations) FILTER (cited_id IN (FROM citing_journals)), 0)::BIGINT
FROM received;
