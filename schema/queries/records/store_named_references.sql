-- Stores split_references with labels for their names, other than those in doubted_names.
INSERT INTO internal.labels
SELECT
    (SELECT coalesce(max(label_id), 0) FROM internal.labels) + row_number() OVER (ORDER BY name),
    name,
    '',
    ''
FROM cited_names
WHERE name NOT IN (SELECT name::VARCHAR FROM doubted_names)
    AND name NOT IN (SELECT name FROM internal.labels WHERE identifiers = '' AND abbreviations = '');

INSERT INTO internal.named_references
WITH meanings AS (
    SELECT cited.name, CASE WHEN doubt IS NULL THEN label_id END AS label_id, doubt::VARCHAR AS doubt
    FROM cited_names AS cited
    LEFT JOIN doubted_names AS doubted ON doubted.name::VARCHAR = cited.name
    LEFT JOIN internal.labels AS label
        ON label.name = cited.name AND identifiers = '' AND abbreviations = ''
)
SELECT source_id, record, label_id, year, '', coalesce(doubt, ''), ''
FROM split_references
LEFT JOIN meanings USING (name)
WHERE unusual IS NULL;

INSERT INTO internal.mentions
SELECT source_id, cited_label, count(*), NULL
FROM internal.named_references
SEMI JOIN (SELECT DISTINCT source_id, record FROM split_references) USING (source_id, record)
WHERE cited_label IS NOT NULL AND source_id >= $first_new_id
GROUP BY source_id, cited_label;

DROP TABLE cited_names;
DROP TABLE split_references;
