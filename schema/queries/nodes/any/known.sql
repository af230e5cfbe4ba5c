-- One row per spelling that has been read.
CREATE OR REPLACE TEMP VIEW read_spellings AS FROM internal.node_spellings;
