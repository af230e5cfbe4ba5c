-- One row a warning about any of $years.
SELECT message, list(year ORDER BY year)
FROM data_warnings
WHERE year IN (SELECT unnest($years::INTEGER[]))
GROUP BY message
ORDER BY message;
