-- One row per name that matches only itself: those of a source that was loaded with exact names, and
-- a table's codes that differ only in case. A code has no space and no word in small letters, and
-- changes from a small letter to a capital twice, or once if it has a digit.
WITH given AS (
    SELECT label.name, bool_or((source.options ->> 'exact_names') IS NOT NULL) AS is_exact
    FROM internal.sources AS source
    JOIN internal.mentions USING (source_id)
    JOIN internal.labels AS label USING (label_id)
    WHERE source_id NOT IN (SELECT DISTINCT source_id FROM internal.records)
        OR (source.options ->> 'exact_names') IS NOT NULL
    GROUP BY label.name
)
SELECT name
FROM given
QUALIFY is_exact OR (
    count(*) OVER (PARTITION BY lower(name)) > 1
    AND bool_or(
        NOT regexp_matches(name, '[^\w-]|[a-z]{5}')
        AND regexp_matches(name, '[a-z].*[A-Z].*([a-z].*[A-Z]|\d)|\d.*[a-z].*[A-Z]|[a-z].*\d.*[A-Z]')
    ) OVER (PARTITION BY lower(name))
);
