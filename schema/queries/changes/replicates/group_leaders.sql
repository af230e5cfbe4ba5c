-- Begins a count of the replicates in which the two groups of each of `groups_to_count` are together.

-- One row per change, year and leading journal of either group. A year is left out unless it has
-- most of both groups.
CREATE OR REPLACE TEMP TABLE group_leaders AS
WITH sides AS (
    SELECT change, joint_year, apart_year, joint_module, unnest([1, 2]) AS side, unnest([module_1, module_2]) AS module
    FROM groups_to_count
    WHERE year = apart_year
),

leaders AS (
    SELECT change, side, apart.journal_id, apart.weight
    FROM sides
    JOIN year_journals AS apart ON apart.year = sides.apart_year AND apart.module = sides.module
    JOIN year_journals AS joint
        ON joint.year = sides.joint_year
        AND joint.module = sides.joint_module
        AND joint.journal_id = apart.journal_id
    WHERE joint.in_core AND apart.in_core
    QUALIFY row_number() OVER (PARTITION BY change, side ORDER BY apart.position) <= $leaders
),

-- Whole weights add up exactly.
shares AS (
    SELECT change, side, journal_id, 1 + (10000 * (weight / sum(weight) OVER (PARTITION BY change, side)))::BIGINT AS weight
    FROM leaders
),

present AS (
    SELECT change, wanted.year, side, journal_id, shares.weight
    FROM (SELECT *, sum(weight) OVER (PARTITION BY change, side) AS whole FROM shares) AS shares
    JOIN groups_to_count AS wanted USING (change)
    SEMI JOIN year_journals AS member ON member.year = wanted.year AND member.journal_id = shares.journal_id
    QUALIFY 2 * sum(shares.weight) OVER (PARTITION BY change, wanted.year, side) > shares.whole
)

SELECT change, year, side, journal_id, weight
FROM present
QUALIFY min(side) OVER (PARTITION BY change, year) < max(side) OVER (PARTITION BY change, year);

-- The counts. Trees have one for each reference, in a row for each run of replicates.
CREATE OR REPLACE TEMP TABLE times_together (change BIGINT, reference INTEGER, year INTEGER, together INTEGER);

-- One row per year to count.
SELECT year, level IS NOT NULL, recipe['bootstraps']::INTEGER
FROM internal.analyses
WHERE year IN (SELECT year FROM group_leaders)
ORDER BY year;
