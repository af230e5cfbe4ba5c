-- Numbers the spellings from the commonest, so that the least number of any group stands for it
-- whatever the order of the files.
CREATE OR REPLACE TEMP TABLE numbered AS
SELECT
    row_number() OVER (ORDER BY listed_uses DESC, uses DESC, spelling)::INTEGER AS position,
    spelling,
    uses,
    internal.fingerprint(key) AS key
FROM read_spellings
JOIN spellings USING (spelling)
WHERE read_spellings.key IS NOT NULL;

-- One row per key.
CREATE OR REPLACE TEMP TABLE keys AS
SELECT key, min(position) AS position, arg_min(spelling, position) AS spelling, sum(uses)::INTEGER AS uses
FROM numbered
GROUP BY key;

CREATE OR REPLACE TEMP VIEW variants AS
SELECT position, uses, known.key FROM read_spellings AS known JOIN keys USING (spelling);

-- One row per pair of positions that are one node.
CREATE OR REPLACE TEMP TABLE joins AS
SELECT numbered.position AS one, keys.position AS other
FROM numbered
JOIN (FROM keys WHERE uses > 1) AS keys USING (key)
WHERE one <> other;
