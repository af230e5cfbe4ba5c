-- One row per row of table_rows, each text replaced by what it was read as.
-- A period with a label has a negative year for now, and no cited years.
-- A row without a direction gives half its count each way, the second half when $is_reversed.
INSERT INTO internal.citations
WITH read_article AS (
    SELECT
        article AS text,
        CASE
            WHEN lower(trim(article, $blanks)) NOT IN $missing
            THEN internal.article_key(trim(article, $blanks))
        END AS value
    -- Without a column of articles, the first row has all that there is to find.
    FROM (SELECT DISTINCT article FROM (FROM table_rows LIMIT CASE WHEN NOT $has_articles THEN 1 END))
)
SELECT
    $source_id,
    times.value,
    CASE WHEN $is_reversed THEN cited.value ELSE citing.value END,
    CASE WHEN $is_reversed THEN citing.value ELSE cited.value END,
    CASE WHEN times.value > 0 THEN cited_years.value END,
    CASE WHEN list_contains($undirected::VARCHAR[], entry.direction) AND citing.value <> cited.value THEN counts.value / 2 ELSE counts.value END,
    articles.value,
    times.month
FROM table_rows AS entry
JOIN read_journal AS citing ON citing.text = entry.citing
JOIN read_journal AS cited ON cited.text = entry.cited
JOIN read_citations AS counts ON counts.text = entry.citations
JOIN read_time AS times ON times.text = entry.time AND times.month_text = entry.month
JOIN read_cited_year AS cited_years ON cited_years.text = entry.cited_year
JOIN read_article AS articles ON articles.text = entry.article
WHERE NOT $is_reversed OR (list_contains($undirected::VARCHAR[], entry.direction) AND citing.value <> cited.value);
