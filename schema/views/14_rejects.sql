-- One row per bad row that was skipped.
CREATE OR REPLACE VIEW rejects AS
SELECT source.path, reject.line, reject.problem, reject.content
FROM internal.rejects AS reject
JOIN internal.sources AS source USING (source_id);

COMMENT ON VIEW rejects IS 'The bad rows that --skip-bad-rows passed over.';
COMMENT ON COLUMN rejects.path IS 'The file, as in sources.';
COMMENT ON COLUMN rejects.line IS 'The line of the file, or the row of the sheet or data frame, counted from 1.';
COMMENT ON COLUMN rejects.problem IS 'What is wrong with the row.';
COMMENT ON COLUMN rejects.content IS 'The row''s cells, joined by " | " and cut at 1,000 characters.';
