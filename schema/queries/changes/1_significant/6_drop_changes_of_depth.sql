-- Each year's trees were cut to match its own modules, so two years can each be sure of theirs when
-- the trees are alike. A pair stays separated only if one reference shows the change in both years.
CREATE OR REPLACE TEMP TABLE pairs_of_depth AS
WITH counted AS (
    SELECT change, reference, year, sum(together) AS together
    FROM times_together
    GROUP BY change, reference, year
),

real_changes AS (
    SELECT change
    FROM counted
    JOIN groups_to_count USING (change, year)
    JOIN internal.analysed_years USING (year)
    WHERE CASE WHEN year = joint_year THEN bootstraps - together ELSE together END <= allowed
    GROUP BY change, reference
    HAVING count(*) = 2
)

SELECT DISTINCT change, joint_year, apart_year, joint_module, module_1, module_2
FROM groups_to_count
ANTI JOIN real_changes USING (change);

INSERT INTO changes_of_depth
SELECT joint_year, apart_year, joint_module, least(module_1, module_2), greatest(module_1, module_2)
FROM pairs_of_depth;

DELETE FROM separated_pairs WHERE rowid IN (SELECT change FROM pairs_of_depth);

DROP TABLE temp.pairs_of_depth;
