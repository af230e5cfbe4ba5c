-- Records what to keep, and marks the years that this changes. `screened_articles`
-- comes from `screen.sql`.
DELETE FROM internal.scope;

INSERT INTO internal.scope VALUES ($types, $first_year, $last_year, $retracted, $screen);

-- A record of no stated type is kept.
CREATE OR REPLACE TEMP TABLE unwanted AS
SELECT
    year,
    article,
    CASE
        WHEN loaded.retracted AND NOT $retracted THEN 'retracted'
        WHEN $types::VARCHAR[] IS NOT NULL AND type <> '' AND NOT list_has_any(
            internal.document_types(type), internal.document_types(array_to_string($types::VARCHAR[], ';'))
        ) THEN 'outside types or years'
        WHEN article IN (SELECT article FROM screened_articles) THEN 'screened'
    END AS reason
FROM internal.articles AS loaded
LEFT JOIN internal.record_details AS detail
    ON detail.source_id = loaded.details_source AND detail.record = loaded.details_record
WHERE reason IS NOT NULL;

INSERT INTO touched_years
SELECT year
FROM (FROM unwanted UNION ALL FROM internal.articles_left_out)
GROUP BY year, article, reason
HAVING count(*) = 1
UNION
SELECT year FROM internal.source_years WHERE $other_years;

DELETE FROM internal.articles_left_out;

INSERT INTO internal.articles_left_out FROM unwanted ORDER BY year, article;
