-- Another release of DuckDB may hash texts otherwise, which shows in any one of them.
CREATE OR REPLACE TEMP TABLE rehashed AS
SELECT spelling AS old, internal.fingerprint(text) AS new
FROM internal.written_references
WHERE (SELECT spelling <> internal.fingerprint(text) FROM internal.written_references LIMIT 1);

UPDATE internal.record_references SET spelling = new FROM rehashed WHERE spelling = old;
UPDATE internal.written_references SET spelling = new FROM rehashed WHERE spelling = old;

DROP TABLE temp.rehashed;
