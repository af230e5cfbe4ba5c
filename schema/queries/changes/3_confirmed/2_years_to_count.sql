-- A change whose two years have the replicates needed is counted in every year that was analysed
-- like them.
DELETE FROM groups_to_count;

INSERT INTO groups_to_count
SELECT
    event.change,
    other.year,
    CASE event.kind WHEN 'split' THEN event.from_year ELSE event.to_year END AS joint_year,
    CASE event.kind WHEN 'split' THEN event.to_year ELSE event.from_year END AS apart_year,
    event.joint_module,
    event.module_1,
    event.module_2
FROM internal.changes AS event
JOIN internal.analysed_years AS earlier ON earlier.year = event.from_year
JOIN internal.analysed_years AS other ON other.method = earlier.method
WHERE event.replicates_needed <= (
    SELECT min(bootstraps) FROM internal.analysed_years WHERE year IN (event.from_year, event.to_year)
);
