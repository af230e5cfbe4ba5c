-- One warning a touched year in which two databases cover a journal, and some articles have
-- neither a DOI nor a title to be matched by.
INSERT INTO internal.year_warnings
WITH listed AS (
    SELECT source.format, entry.work, max(entry.year) AS year, max(meaning.journal_id) AS journal_id, max(concat(entry.doi, detail.title)) AS known_by
    FROM internal.records AS entry
    JOIN internal.label_journals AS meaning USING (label_id)
    JOIN internal.sources AS source USING (source_id)
    LEFT JOIN internal.record_details AS detail USING (source_id, record)
    WHERE entry.reference_count > 0 AND source.family = 'articles'
    GROUP BY source.format, entry.work
),
covered AS (
    SELECT year, count(*) FILTER (known_by = '') AS unmatched
    FROM listed
    GROUP BY year, journal_id
    HAVING min(format) < max(format)
)
SELECT
    year,
    format(
        'Records without a DOI or a title, of journals that two databases cover in {}: {:,}. '
        || 'An article among them that both have is counted twice.',
        year,
        sum(unmatched)::BIGINT
    )
FROM covered
WHERE year IN (SELECT year FROM touched_years)
GROUP BY year
HAVING sum(unmatched) > 0;
