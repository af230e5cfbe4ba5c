-- One row per cited name that counts for a journal of another name, though no record gives it for one.
WITH received AS (
    SELECT cited_label AS label_id, fsum(citations) AS citations
    FROM internal.citations
    GROUP BY cited_label
),
recorded AS (
    SELECT DISTINCT lower(unnest(string_split(abbreviations, chr(9)))) AS name
    FROM internal.labels
    WHERE abbreviations <> ''
)
SELECT label.name, journal.name, round(received.citations, 6) AS citations
FROM internal.labels AS label
JOIN received USING (label_id)
JOIN internal.label_journals USING (label_id)
JOIN internal.journals AS journal USING (journal_id)
WHERE label.identifiers = ''
    AND lower(label.name) <> lower(journal.name)
    AND lower(label.name) NOT IN (SELECT name FROM recorded)
ORDER BY citations DESC, label.name;
