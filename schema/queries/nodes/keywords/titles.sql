-- One row per article that has a title.
SELECT year, article, left(title, 500) AS title
FROM internal.eligible_articles AS loaded
JOIN internal.record_details AS detail
    ON detail.source_id = loaded.details_source AND detail.record = loaded.details_record
WHERE title <> '';
