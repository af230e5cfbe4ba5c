-- One row per warning about any of $years.
SELECT DISTINCT message
FROM data_warnings
WHERE year IN (SELECT unnest($years::INTEGER[]))
ORDER BY message;
