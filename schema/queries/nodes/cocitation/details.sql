-- One row per work: its fullest spelling, of those with a tenth of the uses of its commonest. A
-- rarer one is likely to be a slip, such as a review's DOI for the book's.
CREATE OR REPLACE TEMP VIEW new_details AS
WITH usual AS MATERIALIZED (
    SELECT journal_id, position, spelling
    FROM placed
    SEMI JOIN changed USING (journal_id)
    JOIN (SELECT journal_id, max(uses) AS most FROM placed GROUP BY journal_id) USING (journal_id)
    WHERE 10 * uses >= most
),
dois AS MATERIALIZED (
    SELECT spelling, nullif(string_split(key, '|')[8], '') AS doi
    FROM internal.node_spellings
    SEMI JOIN usual USING (spelling)
    WHERE contains(key, '|10.')
),
-- The commonest that has a DOI, or else the longest.
fullest AS (
    SELECT
        journal_id,
        arg_min(spelling, position - (CASE WHEN doi IS NULL THEN strlen(text) ELSE 1000000 END << 32))
            AS spelling
    FROM spellings
    JOIN usual USING (spelling)
    LEFT JOIN dois USING (spelling)
    GROUP BY journal_id
)
SELECT
    journal_id,
    doi,
    CASE WHEN contains(text, ', ID ') THEN split_part(text, ', ID ', 1) ELSE text END AS reference
FROM spellings
JOIN fullest USING (spelling)
LEFT JOIN dois USING (spelling);
