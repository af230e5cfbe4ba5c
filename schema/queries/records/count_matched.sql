-- One row: the records that gave way to another export's record with their DOI, and with their title.
SELECT
    coalesce(sum(rows) FILTER (reason = 'same DOI in another export'), 0)::BIGINT,
    coalesce(sum(rows) FILTER (reason = 'same title in another export'), 0)::BIGINT
FROM internal.omissions;
