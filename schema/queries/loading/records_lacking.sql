-- One row: how many articles the $earlier sources describe, how many of them the $later ones lack, and
-- whether the earlier ones hold anything else that would be lost with them.
WITH described AS (
    SELECT
        source_id,
        work,
        version,
        reference_count,
        (year IS NOT NULL)::INTEGER + (abstract IS NOT NULL)::INTEGER + (countries IS NOT NULL)::INTEGER
        + ((source_id, record) IN (SELECT (source_id, record) FROM internal.record_keywords))::INTEGER AS fields
    FROM internal.records
    LEFT JOIN internal.record_details USING (source_id, record)
    UNION ALL
    SELECT source_id, citing, '', count(*), 0 FROM internal.identifier_links GROUP BY source_id, citing
),
earlier AS (
    FROM described WHERE list_contains($earlier::INTEGER[], source_id)
),
later AS (
    SELECT work, max(version) AS version, max(reference_count) AS reference_count, max(fields) AS fields
    FROM described
    WHERE list_contains($later::INTEGER[], source_id)
    GROUP BY work
)
SELECT
    count(DISTINCT work),
    count(DISTINCT work) FILTER (later.work IS NULL),
    coalesce(bool_or(
        later.version < earlier.version OR later.fields < earlier.fields
        OR 2 * later.reference_count < earlier.reference_count
    ), false)
FROM earlier
LEFT JOIN later USING (work);
