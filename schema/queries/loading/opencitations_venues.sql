-- One row a venue in the Meta rows of file_rows: (id, pub_date, venue).
SELECT entry.third, min(dates.year)::INTEGER, count(*)
FROM file_rows AS entry
JOIN read_dates AS dates ON dates.text = entry.second
GROUP BY entry.third
ORDER BY entry.third;
