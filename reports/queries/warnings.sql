-- One row a warning, with the years among $years that it bears on.
SELECT message, list(year ORDER BY year) AS years
FROM data_warnings
WHERE list_contains($years, year)
GROUP BY message
ORDER BY years, message;
