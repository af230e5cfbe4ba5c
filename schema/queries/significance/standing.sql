-- For each module, whether it stands alone, and the larger partner it is most often with.
UPDATE internal.modules AS tested
SET significant = verdict.significant, associated_with = verdict.associated_with
FROM (
    WITH company AS (
        SELECT
            module,
            mismatches = 0
                AND count(*) FILTER (mismatches = 0) OVER (PARTITION BY replicate, home) > 1 AS shared
        FROM internal.core_homes
        WHERE year = $year
    ),

    standing AS (
        SELECT module, count(*) FILTER (shared) <= $allowed AS significant
        FROM company
        GROUP BY module
    ),

    associations AS (
        SELECT module, first(partner ORDER BY together DESC, partner) AS associated_with
        FROM internal.module_partners
        WHERE year = $year
        GROUP BY module
    )

    SELECT module, standing.significant, associations.associated_with
    FROM standing
    LEFT JOIN associations USING (module)
) AS verdict
WHERE tested.year = $year AND tested.module = verdict.module;
