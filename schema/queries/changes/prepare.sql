-- Working tables for the search for changes. A split and a merge are one thing seen from two
-- sides: a module of `joint_year` falls into pieces in `apart_year`, which is later or earlier.

-- One row per year and journal. The extra unit of weight lets journals of no flow count. A module
-- that cites nothing, or that nothing cites, is left out: it is a newly founded journal or one
-- whose references are missing, and stands apart for lack of data.
CREATE OR REPLACE TEMP TABLE year_journals AS
SELECT
    member.year,
    journal_id,
    member.module,
    member.in_core,
    internal.flow_units(member.flow) + 1 AS weight,
    row_number() OVER (PARTITION BY member.year ORDER BY member.flow DESC, journal.sort_key) AS position
FROM internal.memberships AS member
JOIN internal.journals AS journal USING (journal_id)
WINDOW own_module AS (PARTITION BY member.year, member.module)
QUALIFY bool_or(member.cites) OVER own_module AND bool_or(member.cited) OVER own_module;

-- One row per ordered pair of years; `span` is 1 for successive ones. `allowed` is how many
-- replicates may disagree: 50 of 1,000 at the paper's 95%.
CREATE OR REPLACE TEMP TABLE year_pairs AS
WITH years AS (
    SELECT year, method, imported, allowed, row_number() OVER (ORDER BY year) AS position
    FROM internal.analysed_years
)

SELECT
    joint.year AS joint_year,
    apart.year AS apart_year,
    abs(joint.position - apart.position) AS span,
    joint.method = apart.method AND NOT apart.imported AS testable,
    apart.allowed
FROM years AS joint
JOIN years AS apart ON apart.year <> joint.year;

-- One row per year, replicate and module whose core has the same home as another. A core's home is
-- the replicate's module that holds most of its flow.
CREATE OR REPLACE TEMP TABLE shared_homes AS
SELECT year, replicate, module
FROM internal.core_homes
SEMI JOIN (
    SELECT year, replicate, home FROM internal.core_homes GROUP BY year, replicate, home HAVING count(*) > 1
) USING (year, replicate, home);

-- One row per change found so far. `together` counts the replicates of `apart_year` that undo it.
CREATE OR REPLACE TEMP TABLE found_changes (
    joint_year INTEGER,
    apart_year INTEGER,
    joint_module INTEGER,
    module_1 INTEGER,
    module_2 INTEGER,
    significant BOOLEAN,
    together INTEGER
);

-- One row per journal of a piece found to be significantly apart from the piece in `other_module`.
CREATE OR REPLACE TEMP TABLE parted_journals (
    joint_year INTEGER,
    apart_year INTEGER,
    journal_id INTEGER,
    other_module INTEGER
);

-- One row per pair of modules, the lesser number first, that only each year's own level sets apart.
CREATE OR REPLACE TEMP TABLE changes_of_depth (
    joint_year INTEGER,
    apart_year INTEGER,
    joint_module INTEGER,
    module_1 INTEGER,
    module_2 INTEGER
);

-- One row per change and year whose replicates are to be counted, by the queries in `replicates/`.
CREATE OR REPLACE TEMP TABLE groups_to_count (
    change BIGINT,
    year INTEGER,
    joint_year INTEGER,
    apart_year INTEGER,
    joint_module INTEGER,
    module_1 INTEGER,
    module_2 INTEGER
);

-- Whether two spans run in the same direction and share a step.
CREATE OR REPLACE TEMP MACRO concurrent(joint_a, apart_a, joint_b, apart_b) AS
(joint_a < apart_a) = (joint_b < apart_b)
AND least(joint_a, apart_a) < greatest(joint_b, apart_b)
AND least(joint_b, apart_b) < greatest(joint_a, apart_a);

-- One row: whether any year's replicates are trees.
SELECT EXISTS (FROM internal.replicate_branches);
