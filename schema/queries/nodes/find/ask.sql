-- Names that a user typed are read as the records' own are.
DROP VIEW IF EXISTS temp.unread;

CREATE OR REPLACE TEMP TABLE typed AS
SELECT DISTINCT internal.fingerprint(text) AS spelling, text FROM unnest($names::VARCHAR[]) AS given (text);

CREATE TEMP VIEW unread AS FROM typed;
