-- The modules to match in one year's trees. A change has two references: the module that holds both
-- groups, and the two that hold one each.
CREATE OR REPLACE TEMP TABLE reference_modules AS
SELECT
    change,
    unnest([1, 2, 2]) AS reference,
    unnest([joint_year, apart_year, apart_year]) AS year,
    unnest([joint_module, module_1, module_2]) AS module
FROM groups_to_count
WHERE groups_to_count.year = $year AND change IN (SELECT change FROM group_leaders WHERE year = $year);

CREATE OR REPLACE TEMP TABLE modules_to_match AS
SELECT DISTINCT year, module
FROM reference_modules;

-- One row: the rows that a replicate makes.
SELECT (SELECT count(DISTINCT year) FROM modules_to_match) * count(*) + 3 * (SELECT count(*) FROM group_leaders WHERE year = $year)
FROM internal.memberships
WHERE year = $year;
