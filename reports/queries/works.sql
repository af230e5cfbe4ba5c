-- One row per cited work of a module or topic. It has a title if it is itself among the records.
SELECT node.name, detail.doi, detail.reference, own.title
FROM internal.work_details AS detail
JOIN internal.journals AS node USING (journal_id)
LEFT JOIN (
    SELECT lower(doi) AS doi, min(title) AS title FROM internal.counted_articles GROUP BY ALL
) AS own ON own.doi = lower(detail.doi)
WHERE journal_id IN (
    SELECT journal_id FROM internal.memberships UNION SELECT journal_id FROM internal.topic_nodes
);
