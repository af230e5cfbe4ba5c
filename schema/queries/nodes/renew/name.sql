-- One row per node of `labelled`. Of several namesakes, the one that had the plain name keeps it, or
-- else the most used takes it. The others gain a hint, and a number if that is not enough.
CREATE OR REPLACE TEMP TABLE new_nodes AS
WITH firsts AS (
    SELECT coalesce(min(precedence) FILTER (claim = 0), min(precedence)) AS precedence
    FROM labelled
    WHERE claim < 2
    GROUP BY internal.fingerprint(lower(label))
)
SELECT
    journal_id,
    CASE
        WHEN precedence IN (FROM firsts) OR coalesce(hint, '') = '' THEN label
        ELSE label || ' (' || hint || ')'
    END AS name,
    sort_key,
    false AS is_gone
FROM labelled;

DROP TABLE labelled;

-- A node that is gone stays for as long as an analysis has it.
INSERT INTO new_nodes
SELECT journal_id, name, sort_key, true
FROM internal.journals
ANTI JOIN new_nodes USING (journal_id)
SEMI JOIN internal.memberships USING (journal_id);

UPDATE new_nodes
SET name = name || ' [' || number || ']'
FROM (
    SELECT journal_id, row_number() OVER (PARTITION BY lower(name) ORDER BY is_gone, journal_id) AS number
    FROM new_nodes
    WHERE hash(lower(name)) IN (
        SELECT hash(lower(name)) AS name FROM new_nodes GROUP BY ALL HAVING count(*) > 1
    )
) AS namesake
WHERE namesake.journal_id = new_nodes.journal_id AND number > 1;
