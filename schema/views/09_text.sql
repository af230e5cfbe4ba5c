-- In small letters and without accents. In other scripts than these, a mark makes another letter.
CREATE OR REPLACE MACRO internal.folded(text) AS
CASE
    WHEN strlen(text) = length(text) OR regexp_matches(text, '[^\p{Latin}\p{Greek}\p{Common}\p{Inherited}]')
        THEN lower(text)
    ELSE translate(replace(lower(strip_accents(text)), 'ß', 'ss'), 'øłđı', 'oldi')
END;

-- A number that stands for a text. `hash` alone often confuses texts that differ only in the last
-- bytes of their blocks of eight, so the text is hashed again with its blocks shifted.
CREATE OR REPLACE MACRO internal.fingerprint(text) AS xor(hash(text), hash('....' || text));
