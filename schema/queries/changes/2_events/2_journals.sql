-- One row per change found and journal. A significant change has core members only.
CREATE OR REPLACE TEMP TABLE found_journals AS
WITH sides AS (
    SELECT found_changes.rowid AS id, joint_year, apart_year, joint_module, significant, side, if(side = 1, module_1, module_2) AS module
    FROM found_changes
    CROSS JOIN (VALUES (1), (2)) AS each (side)
)

SELECT
    sides.id,
    sides.side,
    apart.journal_id,
    apart.weight,
    row_number() OVER (PARTITION BY sides.id, sides.side ORDER BY apart.position) AS position
FROM sides
JOIN year_journals AS apart ON apart.year = sides.apart_year AND apart.module = sides.module
JOIN year_journals AS joint
    ON joint.year = sides.joint_year
    AND joint.module = sides.joint_module
    AND joint.journal_id = apart.journal_id
WHERE sides.significant IS NOT true OR (joint.in_core AND apart.in_core);
