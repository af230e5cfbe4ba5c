-- One row per database whose pages speak of more records than are loaded. Counts drift a little
-- while a search is downloaded.
SELECT arg_max(name, (stated_records, name)), max(stated_records), sum(rows_read)
FROM internal.sources
WHERE stated_records IS NOT NULL
GROUP BY format
HAVING sum(rows_read) < 0.99 * max(stated_records)
ORDER BY format;
