-- One row per loaded file. Its folder is left out: the report is published.
SELECT
    name, format, sha256, years, rows_read, citations_kept, query, fetched,
    (SELECT list(year) FROM internal.period_years WHERE list_contains(years, citing_year)) AS periods,
    (
        SELECT list(label ORDER BY year) FROM internal.period_labels WHERE list_contains(years, year)
    ) AS labels
FROM sources
ORDER BY name, path;
