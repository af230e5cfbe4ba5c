-- One row per code that a new source has, and that has no name yet.
SELECT DISTINCT code
FROM (SELECT unnest(countries) AS code FROM internal.record_details WHERE source_id >= $first_new_id)
ANTI JOIN internal.countries USING (code)
ORDER BY code;
