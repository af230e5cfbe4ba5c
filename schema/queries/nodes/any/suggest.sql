-- One row per pair of `weighed` nodes that may be one, with a rank for its reason: none.
CREATE OR REPLACE TEMP VIEW likenesses AS
SELECT journal_id AS one, journal_id AS other, 1 AS rank, '' AS reason FROM weighed LIMIT 0;
