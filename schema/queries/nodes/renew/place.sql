-- Makes nodes of the `grouped` spellings. The thesaurus moves each of $heads to one of $targets,
-- where 0 drops it, and has each of $renamed named by one of $namers, or else by one of $names.
CREATE OR REPLACE TEMP TABLE members AS
WITH moves AS (
    SELECT unnest($heads::INTEGER[]) AS head, unnest($targets::INTEGER[]) AS target
)
SELECT
    position,
    spelling,
    uses,
    grouped.head,
    nullif(coalesce(target, part, grouped.head), 0) AS node,
    -- Parts of one group may have one key.
    CASE WHEN part <> grouped.head THEN '|' || spelling ELSE '' END AS key_suffix
FROM grouped
LEFT JOIN parts USING (position)
LEFT JOIN moves ON moves.head = coalesce(part, grouped.head);

-- A node keeps the id that was sorted under one of its keys: the commonest, if there are several.
CREATE OR REPLACE TEMP TABLE inherited AS
SELECT
    node,
    arg_min(journal_id, position) AS journal_id,
    min(CASE WHEN old.name = label THEN 0 WHEN starts_with(old.name, label || ' (') THEN 2 ELSE 1 END) AS claim
FROM read_spellings
JOIN members USING (spelling)
JOIN internal.journals AS old ON internal.fingerprint(old.sort_key) = internal.fingerprint(key || key_suffix)
WHERE node IS NOT NULL
GROUP BY node;

CREATE OR REPLACE TEMP TABLE node_ids AS
WITH sizes AS (
    SELECT node, sum(uses)::INTEGER AS uses FROM members WHERE node IS NOT NULL GROUP BY node
)
SELECT node, uses, claim, journal_id FROM sizes JOIN inherited USING (node)
UNION ALL
SELECT
    node,
    uses,
    1,
    (SELECT coalesce(max(journal_id), 0) FROM internal.journals)
        + row_number() OVER (ORDER BY node)::INTEGER
FROM sizes
ANTI JOIN inherited USING (node);

-- One row per spelling, as in `spelling_nodes`.
CREATE OR REPLACE TEMP TABLE placed AS
SELECT position, spelling, members.uses, head, journal_id
FROM members
LEFT JOIN node_ids USING (node);

CREATE OR REPLACE TEMP TABLE labelled AS
WITH wishes AS (
    SELECT
        unnest($renamed::INTEGER[]) AS node,
        unnest($namers::INTEGER[]) AS position,
        unnest($names::VARCHAR[]) AS name
),
renamed AS (
    -- VOSviewer's files are all in small letters, so only capitals tell how to write a name.
    SELECT wishes.node, CASE WHEN lower(name) = lower(label) AND name <> lower(name) THEN name ELSE label END AS label
    FROM read_spellings
    JOIN (SELECT wishes.*, spelling FROM members JOIN wishes USING (position)) AS wishes USING (spelling)
    UNION ALL
    SELECT node, name FROM wishes WHERE position IS NULL
)
SELECT
    journal_id,
    coalesce(renamed.label, commonest.label) AS label,
    commonest.hint,
    commonest.key || members.key_suffix AS sort_key,
    -- 0 if it had its label as its name, and 2 if a namesake had.
    CASE WHEN renamed.label IS NULL THEN claim ELSE 1 END AS claim,
    -- Orders namesakes: the most used first.
    node_ids.node - (node_ids.uses::BIGINT << 32) AS precedence
FROM read_spellings AS commonest
JOIN members USING (spelling)
JOIN node_ids ON node_ids.node = members.position
LEFT JOIN renamed ON renamed.node = node_ids.node;

DROP TABLE members;
DROP TABLE inherited;
DROP TABLE node_ids;
