-- One row per node, with a label that finds it in a thesaurus. Only the commonest lead a suggestion.
CREATE OR REPLACE TEMP TABLE weighed AS
WITH counted AS (
    SELECT
        journal_id,
        count(*) AS articles,
        rank() OVER (ORDER BY articles DESC) <= $leaders AND articles >= 3 AS is_leading
    FROM internal.node_uses
    GROUP BY journal_id
)
SELECT journal_id, sort_key, coalesce(reference, name) AS text, articles, is_leading
FROM internal.journals
JOIN counted USING (journal_id)
LEFT JOIN internal.work_details USING (journal_id);
