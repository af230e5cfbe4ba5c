-- One row per document type that is loaded or among $types, the commonest first.
WITH loaded AS (
    SELECT kind, count(*) AS records
    FROM (
        SELECT unnest(internal.document_types(type)) AS kind
        FROM internal.articles AS loaded
        JOIN internal.record_details AS detail
            ON detail.source_id = loaded.details_source AND detail.record = loaded.details_record
        WHERE type <> ''
    )
    GROUP BY kind
),

wanted AS (
    SELECT asked, unnest(internal.document_types(asked)) AS kind
    FROM unnest($types::VARCHAR[]) AS given (asked)
)

SELECT kind, coalesce(records, 0) AS records, asked
FROM loaded
FULL JOIN wanted USING (kind)
ORDER BY records DESC, kind;
