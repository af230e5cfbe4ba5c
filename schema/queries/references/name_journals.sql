-- Gives the references of the new sources their labels. `source_names` has the rows of
-- `cited_sources` that may need another name, or be no journal.
CREATE OR REPLACE TEMP TABLE cited_names AS
SELECT cited.source, coalesce(name::VARCHAR, cited.source) AS name, coalesce(doubt::VARCHAR, '') AS doubt
FROM cited_sources AS cited
LEFT JOIN source_names ON source_names.source::VARCHAR = cited.source;

INSERT INTO internal.labels
SELECT (SELECT coalesce(max(label_id), 0) FROM internal.labels) + row_number() OVER (ORDER BY name), name, '', ''
FROM (SELECT DISTINCT name FROM cited_names WHERE doubt = '' AND name <> '')
WHERE name NOT IN (SELECT name FROM internal.labels WHERE identifiers = '' AND abbreviations = '');

CREATE OR REPLACE TEMP TABLE cited_labels AS
WITH meanings AS (
    SELECT cited.source, label.label_id, cited.doubt
    FROM cited_names AS cited
    LEFT JOIN internal.labels AS label
        ON label.name = cited.name AND identifiers = '' AND abbreviations = '' AND cited.doubt = ''
)
SELECT
    spelling,
    label_id,
    year,
    CASE WHEN label_id IS NULL THEN '' ELSE context END AS context,
    CASE WHEN like_book AND doubt IS DISTINCT FROM $placeholder THEN 'book' ELSE coalesce(doubt, '') END AS doubt,
    CASE WHEN by_doi THEN doi ELSE '' END AS doi
FROM new_references AS written
LEFT JOIN meanings ON meanings.source = written.source AND written.year IS NOT NULL;

INSERT INTO internal.named_references
SELECT source_id, record, label_id, year, context, doubt, doi
FROM internal.record_references
JOIN cited_labels USING (spelling)
WHERE source_id >= $first_new_id;

-- References that look like books are no uses of their names.
INSERT INTO internal.mentions
SELECT source_id, cited_label, count(*) FILTER (doubt = ''), NULL
FROM internal.named_references
WHERE cited_label IS NOT NULL AND source_id >= $first_new_id
GROUP BY source_id, cited_label;

DROP TABLE temp.cited_labels;
DROP TABLE temp.cited_names;
DROP TABLE temp.cited_sources;
