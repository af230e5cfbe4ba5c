-- One row per loaded file or data frame.
CREATE OR REPLACE VIEW sources AS
WITH kept AS (
    SELECT source_id, list(year ORDER BY year) AS years, sum(citations ORDER BY year) AS citations
    FROM internal.source_years
    GROUP BY source_id
)
SELECT
    source.name,
    source.path,
    source.format,
    source.sha256,
    source.options,
    coalesce(kept.years, []) AS years,
    source.rows_read,
    coalesce(kept.citations, 0) AS citations_kept,
    origin.query,
    origin.fetched
FROM internal.sources AS source
LEFT JOIN kept USING (source_id)
LEFT JOIN internal.fetches AS origin USING (source_id);

COMMENT ON VIEW sources IS 'One row per loaded file or data frame.';
COMMENT ON COLUMN sources.name IS 'The name of the file, without its folder.';
COMMENT ON COLUMN sources.path IS 'Where it was loaded from, relative to the store''s folder if inside it. Unique.';
COMMENT ON COLUMN sources.format IS 'The format it was read as.';
COMMENT ON COLUMN sources.sha256 IS 'The SHA-256 digest of the file as it was loaded.';
COMMENT ON COLUMN sources.options IS 'The reading options that were given, as JSON.';
COMMENT ON COLUMN sources.years IS 'The years that it has citations or records for.';
COMMENT ON COLUMN sources.rows_read IS 'Its rows, or its records if it lists articles.';
COMMENT ON COLUMN sources.citations_kept IS 'Its citations that count, before the window and self-citation settings apply.';
COMMENT ON COLUMN sources.query IS 'For a file that was fetched from OpenAlex, the filter that found its works, without the years.';
COMMENT ON COLUMN sources.fetched IS 'The date on which it was fetched, in UTC.';
