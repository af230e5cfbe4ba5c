-- One row per warning about the data of $years, with the periods that it bears on and any file it names.
SELECT
    message,
    list(DISTINCT part.year ORDER BY part.year) AS years,
    (SELECT max(name) FROM sources WHERE starts_with(message, name || ': ')) AS file
FROM data_warnings AS warning
JOIN internal.period_years AS part ON part.citing_year = warning.year
WHERE list_contains($years, part.year)
GROUP BY message
ORDER BY years, message;
