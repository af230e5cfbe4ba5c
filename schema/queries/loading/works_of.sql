-- One row per article that the given sources describe.
SELECT work FROM internal.records WHERE source_id IN (SELECT unnest($source_ids::INTEGER[]))
UNION
SELECT citing FROM internal.identifier_links WHERE source_id IN (SELECT unnest($source_ids::INTEGER[]));
