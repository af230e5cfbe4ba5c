-- A number that stands for a text. `hash` alone often confuses texts that differ only in the last
-- bytes of their blocks of eight, so the text is hashed again with its blocks shifted.
CREATE OR REPLACE TEMP MACRO fingerprint(text) AS xor(hash(text), hash('....' || text));
