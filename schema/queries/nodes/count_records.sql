-- One row: the articles that count and come from records.
SELECT count(*)
FROM internal.counted_articles;
