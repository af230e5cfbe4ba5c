-- One row per label in use, with the journal it meant until now. Labels out of use are dropped.
DELETE FROM internal.labels WHERE label_id NOT IN (SELECT label_id FROM internal.mentions);

CREATE OR REPLACE TEMP TABLE label_roles AS
WITH usage AS (
    SELECT label_id, sum(uses)::BIGINT AS uses, min(first_year) AS first_year, max(source_id) AS last_source
    FROM internal.mentions
    GROUP BY label_id
),
-- The citations of records and the keys of labelled periods are derived after this, so they would
-- tell of the load before.
stated AS NOT MATERIALIZED (
    SELECT CASE WHEN period.label IS NULL THEN year END AS year, citing_label, cited_label
    FROM internal.citations
    LEFT JOIN internal.source_periods AS period USING (source_id, year)
    WHERE source_id NOT IN (SELECT DISTINCT source_id FROM internal.records)
        AND source_id NOT IN (SELECT DISTINCT source_id FROM internal.identifier_links)
),
appearances (label_id, year, cites, in_records) AS (
    SELECT citing_label, min(year), true, false FROM stated GROUP BY citing_label
    UNION ALL
    SELECT cited_label, min(year), false, false FROM stated GROUP BY cited_label
    UNION ALL
    SELECT label_id, min(year), true, true FROM internal.records GROUP BY label_id
    UNION ALL
    SELECT label_id, min(year), false, true FROM internal.cited_works GROUP BY label_id
    UNION ALL
    SELECT reference.cited_label, min(entry.year), false, true
    FROM internal.named_references AS reference
    JOIN internal.records AS entry USING (source_id, record)
    GROUP BY reference.cited_label
),
roles AS (
    SELECT label_id, min(year) AS first_year, bool_or(cites) AS cites, bool_or(in_records) AS in_records
    FROM appearances
    GROUP BY label_id
)
SELECT
    label.label_id,
    meaning.journal_id,
    usage.uses,
    usage.last_source,
    label.identifiers = '' AND label.abbreviations = '' AS is_bare,
    CASE WHEN is_bare THEN roles.first_year ELSE usage.first_year END AS first_year,
    coalesce(roles.cites, false) AS cites,
    coalesce(roles.in_records, false) AS in_records,
    coalesce(is_bare AND roles.in_records AND NOT roles.cites, false)
        AND label.name NOT IN (SELECT name::VARCHAR FROM exact_names)
        -- It could be taken for an identifier.
        AND NOT regexp_matches(label.name, '(?i)(issn|id|openalex):') AS is_only_cited
FROM internal.labels AS label
JOIN usage USING (label_id)
LEFT JOIN roles USING (label_id)
LEFT JOIN internal.label_journals AS meaning USING (label_id);
