-- One row per venue in the Meta rows of file_rows: (id, pub_date, venue).
WITH dated AS (
    SELECT third AS venue, second AS text, count(*) AS works
    FROM file_rows
    GROUP BY third, second
)
SELECT dated.venue, min(dates.year)::INTEGER, sum(dated.works)::BIGINT
FROM dated
JOIN read_dates AS dates USING (text)
GROUP BY dated.venue
ORDER BY dated.venue;
