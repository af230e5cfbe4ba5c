-- Names that a user typed are read as the records' own are.
DROP VIEW IF EXISTS temp.unread;
CREATE TEMP TABLE unread AS SELECT DISTINCT unnest($names::VARCHAR[]) AS text;
