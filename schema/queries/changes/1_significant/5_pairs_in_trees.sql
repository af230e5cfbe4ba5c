-- A separated pair of a multilevel analysis is counted again in the replicates of its two years.
DELETE FROM groups_to_count;

INSERT INTO groups_to_count
SELECT
    separated_pairs.rowid AS change,
    unnest([one.joint_year, one.apart_year]) AS year,
    one.joint_year,
    one.apart_year,
    one.joint_module,
    one.module AS module_1,
    other.module AS module_2
FROM separated_pairs
JOIN core_pieces AS one ON one.piece = separated_pairs.larger
JOIN core_pieces AS other ON other.piece = separated_pairs.smaller
WHERE one.apart_year IN (SELECT year FROM internal.analyses WHERE level IS NOT NULL);
