-- One note a new table or network that uses a label of the registered `pooled_spellings`.
INSERT INTO internal.source_notes
SELECT
    mention.source_id,
    false,
    format(
        'Names that differ only in letter case or punctuation were pooled into {:,} {}, such as '
        || '"{}" and "{}". If they are different nodes, load with --exact-names.',
        count(DISTINCT pooled.first),
        CASE WHEN count(DISTINCT pooled.first) = 1 THEN 'node' ELSE 'nodes' END,
        min(pooled.first),
        arg_min(pooled.second, pooled.first)
    )
FROM internal.mentions AS mention
JOIN pooled_spellings AS pooled USING (label_id)
WHERE mention.source_id >= $first_new_id
    AND mention.source_id NOT IN (SELECT DISTINCT source_id FROM internal.records)
    AND mention.source_id NOT IN (SELECT source_id FROM internal.fetches)
    AND mention.uses > 0
GROUP BY mention.source_id;
