INSERT INTO internal.node_spellings SELECT fingerprint(text), key, label, hint FROM readings;
