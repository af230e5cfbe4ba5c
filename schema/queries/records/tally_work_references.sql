-- Tallies the references that give an id of the citing work's own database.
INSERT INTO tallies
WITH citable (format, work, year, label_id) AS (
    SELECT format, work, year, label_id FROM works
    UNION ALL
    SELECT 'openalex', work, year, label_id FROM internal.looked_up_works ANTI JOIN works USING (work)
)
SELECT
    citing.source_id,
    citing.year,
    citing.label_id,
    cited.label_id,
    cited.year,
    CASE
        WHEN internal.is_placeholder(reference.cited_work) THEN 'deleted cited work'
        WHEN cited.work IS NULL THEN 'unresolved reference'
    END,
    citing.article,
    count(*)
FROM internal.work_references AS reference
JOIN works AS citing ON citing.source_id = reference.source_id AND citing.record = reference.record
LEFT JOIN citable AS cited ON cited.work = reference.cited_work AND cited.format = citing.format
GROUP BY ALL;
