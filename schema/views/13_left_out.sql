-- One row per source and reason for leaving something out.
CREATE OR REPLACE VIEW left_out AS
WITH reasons AS (
    SELECT source_id, reason, rows, citations
    FROM internal.omissions
    UNION ALL
    SELECT source_id, 'counted from another file', NULL, sum(citations ORDER BY citations)
    FROM internal.repeats
    GROUP BY source_id
)
SELECT source.path, reasons.reason, reasons.rows, reasons.citations
FROM reasons
JOIN internal.sources AS source USING (source_id);

COMMENT ON VIEW left_out IS 'What the loaded files hold that does not count: one row per file and reason.';
COMMENT ON COLUMN left_out.path IS 'The file, as in sources.';
COMMENT ON COLUMN left_out.reason IS 'Why it was left out.';
COMMENT ON COLUMN left_out.rows IS 'The rows or records left out; NULL where only parts of rows were.';
COMMENT ON COLUMN left_out.citations IS 'The citations left out; NULL if they cannot be counted.';
