-- Adds the splits and merges of successive observed partitions that are not significant or cannot
-- be tested. Fringe journals that drift between modules are neither: a piece counts when it is the
-- largest part or a quarter of its module, or has a journal that is in a core in both years.
INSERT INTO found_changes
WITH streams AS (
    SELECT
        pair.joint_year,
        pair.apart_year,
        pair.testable,
        joint.module AS joint_module,
        apart.module,
        sum(apart.weight) AS weight,
        bool_or(joint.in_core AND apart.in_core) AS has_core
    FROM year_pairs AS pair
    JOIN year_journals AS joint ON joint.year = pair.joint_year
    JOIN year_journals AS apart ON apart.year = pair.apart_year AND apart.journal_id = joint.journal_id
    WHERE pair.span = 1
    GROUP BY pair.joint_year, pair.apart_year, pair.testable, joint.module, apart.module
),

branches AS (
    SELECT
        joint_year,
        apart_year,
        testable,
        joint_module,
        first_value(module) OVER (
            PARTITION BY joint_year, apart_year, joint_module ORDER BY weight DESC, module
        ) AS main_module,
        module
    FROM streams
    WINDOW reached AS (PARTITION BY joint_year, apart_year, module)
    QUALIFY module <> main_module
        AND (has_core OR weight = max(weight) OVER reached OR 4 * weight >= sum(weight) OVER reached)
)

SELECT joint_year, apart_year, joint_module, main_module, module, CASE WHEN testable THEN false END, NULL
FROM branches
ANTI JOIN found_changes
    ON found_changes.joint_year = branches.joint_year
    AND found_changes.apart_year = branches.apart_year
    AND found_changes.joint_module = branches.joint_module
    AND (
        found_changes.module_2 = branches.module
        OR (found_changes.module_1 = branches.module AND found_changes.module_2 = branches.main_module)
    );
