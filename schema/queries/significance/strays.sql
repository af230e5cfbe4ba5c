-- One row per replicate and core journal that is not in its core's home there.
INSERT INTO internal.core_strays
WITH at_risk AS (
    SELECT homes.replicate, member.journal_id, homes.home
    FROM internal.core_homes AS homes
    JOIN internal.memberships AS member ON member.year = homes.year AND member.module = homes.module
    WHERE homes.year = $year AND homes.mismatches > 0 AND member.in_core
)

SELECT $year, drawn.replicate, drawn.journal_id, drawn.module
FROM internal.cut_memberships AS drawn
JOIN at_risk ON at_risk.replicate = drawn.replicate AND at_risk.journal_id = drawn.journal_id
WHERE drawn.year = $year AND drawn.module <> at_risk.home;
