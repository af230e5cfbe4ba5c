-- One row per year, level and journal of a tree. `journal` and NaN are as in members.sql.
WITH places AS (
    SELECT journal_id, dense_rank() OVER (ORDER BY name) - 1 AS journal
    FROM internal.journals
    SEMI JOIN internal.memberships USING (journal_id)
)

SELECT year, level, journal, module, coalesce(in_core, false) AS in_core, coalesce(support, 'nan') AS support
FROM internal.tree_memberships
JOIN places USING (journal_id);
