INSERT INTO internal.node_spellings SELECT spelling, key, label, hint FROM readings;
