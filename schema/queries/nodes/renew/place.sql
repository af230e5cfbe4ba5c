-- Makes nodes of the `grouped` spellings. The thesaurus moves each of $heads to one of $targets,
-- where 0 drops it, and has each of $renamed named by one of $namers, or else by one of $names.
CREATE OR REPLACE TEMP TABLE members AS
WITH moves AS (
    SELECT unnest($heads::INTEGER[]) AS head, unnest($targets::INTEGER[]) AS target
)
SELECT position, spelling, uses, head, nullif(coalesce(target, head), 0) AS node
FROM grouped
LEFT JOIN moves USING (head);

-- A node keeps the id that was sorted under one of its keys: the commonest, if there are several.
CREATE OR REPLACE TEMP TABLE inherited AS
SELECT node, arg_min(journal_id, position) AS journal_id
FROM internal.node_spellings
JOIN (SELECT journal_id, fingerprint(sort_key) AS key FROM internal.journals) AS old
    ON old.key = fingerprint(node_spellings.key)
JOIN members USING (spelling)
GROUP BY node;

CREATE OR REPLACE TEMP TABLE node_ids AS
WITH sizes AS (
    SELECT node, sum(uses)::INTEGER AS uses FROM members WHERE node IS NOT NULL GROUP BY node
)
SELECT node, uses, journal_id FROM sizes JOIN inherited USING (node)
UNION ALL
SELECT
    node,
    uses,
    (SELECT coalesce(max(journal_id), 0) FROM internal.journals)
        + row_number() OVER (ORDER BY node)::INTEGER
FROM sizes
ANTI JOIN inherited USING (node);

-- One row per spelling, as in `spelling_nodes`.
CREATE OR REPLACE TEMP TABLE placed AS
SELECT position, spelling, members.uses, head, journal_id
FROM members
LEFT JOIN node_ids USING (node);

-- One row per node that has gained or lost a spelling, or a use of one.
CREATE OR REPLACE TEMP TABLE changed AS
SELECT journal_id FROM placed ANTI JOIN internal.spelling_nodes USING (spelling, uses, journal_id)
UNION
SELECT journal_id FROM internal.spelling_nodes ANTI JOIN placed USING (spelling, uses, journal_id);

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
    FROM internal.node_spellings
    JOIN (SELECT wishes.*, spelling FROM members JOIN wishes USING (position)) AS wishes USING (spelling)
    UNION ALL
    SELECT node, name FROM wishes WHERE position IS NULL
)
SELECT
    journal_id,
    coalesce(renamed.label, commonest.label) AS label,
    commonest.hint,
    commonest.key AS sort_key,
    -- Orders namesakes: the most used first.
    node_ids.node - (node_ids.uses::BIGINT << 32) AS precedence
FROM internal.node_spellings AS commonest
JOIN members USING (spelling)
JOIN node_ids ON node_ids.node = members.position
LEFT JOIN renamed ON renamed.node = node_ids.node;

DROP TABLE members;
DROP TABLE inherited;
DROP TABLE node_ids;
