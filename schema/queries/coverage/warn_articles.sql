-- Replaces the warnings about articles. A year that is warned of for its citations needs no second.
DELETE FROM internal.coverage_warnings WHERE contains(message, ': articles fell from');

INSERT INTO internal.coverage_warnings
SELECT year, message
FROM (SELECT unnest($years::INTEGER[]) AS year, unnest($messages::VARCHAR[]) AS message)
ANTI JOIN internal.coverage_warnings USING (year);
