-- One row per spelling that has been read. References that are written out were read at their load.
CREATE OR REPLACE TEMP VIEW read_spellings AS
FROM internal.node_spellings
UNION ALL
SELECT spelling, key, label, hint FROM internal.written_references;
