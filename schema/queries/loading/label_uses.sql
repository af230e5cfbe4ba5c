-- One row a label in use, with the journal it meant until now. Labels out of use are dropped.
DELETE FROM internal.labels WHERE label_id NOT IN (SELECT label_id FROM internal.mentions);

WITH usage AS (
    SELECT label_id, sum(uses)::BIGINT AS uses, min(first_year) AS first_year
    FROM internal.mentions
    GROUP BY label_id
)
SELECT
    label.label_id,
    label.name,
    label.identifiers,
    label.abbreviations,
    usage.uses,
    usage.first_year,
    meaning.journal_id
FROM internal.labels AS label
JOIN usage USING (label_id)
LEFT JOIN internal.label_journals AS meaning USING (label_id)
ORDER BY label.name, label.identifiers, label.abbreviations;
