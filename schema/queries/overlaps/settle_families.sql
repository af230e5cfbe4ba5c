-- Sources that agree wherever they overlap are counted once there, unless the user said that they add.
-- Either way the year gets a warning.
CREATE OR REPLACE TEMP TABLE superseded AS
SELECT DISTINCT clash.second_reporter AS reporter, clash.citing_id, clash.cited_id, clash.cited_year, clash.month
FROM clashes AS clash
JOIN internal.sources AS one ON one.source_id = clash.first_source
JOIN internal.sources AS other ON other.source_id = clash.second_source
WHERE NOT (one.adds AND other.adds);

INSERT INTO internal.year_warnings
SELECT
    $year,
    format(
        '{} and {} overlap in {:,} of their pairs. {}',
        least(min(one.name), min(other.name)),
        greatest(min(one.name), min(other.name)),
        count(DISTINCT (clash.citing_id, clash.cited_id)),
        CASE
            WHEN one.adds AND other.adds THEN 'Their counts were added, as --add asked.'
            ELSE 'They give the same counts there, which were counted once.'
        END
    )
FROM clashes AS clash
JOIN internal.sources AS one ON one.source_id = clash.first_source
JOIN internal.sources AS other ON other.source_id = clash.second_source
GROUP BY one.family, other.family, one.adds AND other.adds;
