-- One row per significant trend between two periods, the largest first.
SELECT
    trend AS number, family, kind, name, other, topic, other_topic, from_year, to_year,
    p, confirmed, size, headline, description, reason
FROM trends
WHERE significant AND from_year >= $first AND to_year <= $last
ORDER BY trend;
