-- One row per step from the records that were read to the articles that count.
CREATE OR REPLACE VIEW record_counts AS
WITH omitted AS (
    SELECT
        coalesce(sum(rows) FILTER (reason = 'bad row'), 0) AS unreadable,
        coalesce(sum(rows) FILTER (reason = 'deleted work'), 0) AS deleted,
        coalesce(sum(rows) FILTER (reason = 'repeated record' OR suffix(reason, 'in another export')), 0) AS repeated
    FROM internal.omissions
    WHERE source_id IN (SELECT source_id FROM internal.records WHERE version <> 'deleted')
),
listed AS (
    SELECT count(*) AS records FROM internal.records WHERE version <> 'deleted'
),
fates AS (
    SELECT CASE
        WHEN reason = 'retracted' THEN reason
        WHEN NOT internal.in_years_kept(year) THEN 'outside types or years'
        ELSE coalesce(reason, 'analysed')
    END AS step
    FROM internal.articles
    LEFT JOIN internal.articles_left_out USING (year, article)
),
steps (position, step, records) AS (
    SELECT 1, 'read', records + unreadable FROM listed, omitted
    UNION ALL SELECT 2, 'unreadable', unreadable FROM omitted WHERE unreadable > 0
    UNION ALL SELECT 3, 'deleted', deleted FROM omitted WHERE deleted > 0
    UNION ALL SELECT 4, 'repeated', repeated FROM omitted
    UNION ALL SELECT 5, 'without a year', records - deleted - repeated - (SELECT count(*) FROM fates) FROM listed, omitted
    UNION ALL SELECT 6, 'retracted', count(*) FROM fates WHERE step = 'retracted'
    UNION ALL SELECT 7, 'outside types or years', count(*) FROM fates WHERE step = 'outside types or years'
    UNION ALL SELECT 8, 'screened', count(*) FROM fates WHERE step = 'screened'
    UNION ALL SELECT 9, 'analysed', count(*) FROM fates WHERE step = 'analysed'
)
SELECT step, records::BIGINT AS records
FROM steps
ORDER BY position;

COMMENT ON VIEW record_counts IS 'What became of the records: one row per step, in order. Those read, less every step between, are those analysed.';
COMMENT ON COLUMN record_counts.step IS 'read, repeated, without a year, retracted, outside types or years, screened or analysed. Also unreadable and deleted, where there are any.';
COMMENT ON COLUMN record_counts.records IS 'The number of records. One that is left out counts under the first step that applies.';
