-- One row per word that the keys have with its capitals.
SELECT DISTINCT unnest(regexp_extract_all(key, '[A-Z]\w+')) FROM internal.node_spellings;
