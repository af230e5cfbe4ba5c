-- Records the types and years to keep, and marks the years that this changes. One row: how many.
DELETE FROM internal.scope;

INSERT INTO internal.scope VALUES ($types, $first_year, $last_year);

-- A record of no stated type is kept.
CREATE OR REPLACE TEMP TABLE unwanted AS
SELECT year, article
FROM internal.articles
JOIN internal.record_details USING (source_id, record)
WHERE type <> '' AND NOT list_has_any(
    internal.document_types(type), internal.document_types(array_to_string($types::VARCHAR[], ';'))
);

INSERT INTO touched_years
SELECT year
FROM (FROM unwanted UNION ALL FROM internal.articles_left_out)
GROUP BY year, article
HAVING count(*) = 1
UNION
SELECT year FROM internal.source_years WHERE $other_years;

DELETE FROM internal.articles_left_out;

INSERT INTO internal.articles_left_out FROM unwanted ORDER BY year, article;

SELECT count(*) FROM touched_years;
