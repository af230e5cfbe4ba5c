-- Takes out the records of a source that are outside the years given, and returns them.
DELETE FROM new_details
WHERE record IN (
    SELECT record FROM internal.records WHERE source_id = $source_id AND year NOT BETWEEN $first AND $last
);

DELETE FROM internal.records
WHERE source_id = $source_id AND year NOT BETWEEN $first AND $last
RETURNING record, work, year;
