-- One row per work: its fullest spelling, of those with a tenth of the uses of its commonest. A
-- rarer one is likely to be a slip, such as a review's DOI for the book's.
CREATE OR REPLACE TEMP TABLE fullest AS
WITH sizes AS MATERIALIZED (
    SELECT journal_id, max(uses) AS most, count(*) AS spellings, any_value(spelling) AS spelling
    FROM placed
    WHERE journal_id IS NOT NULL
    GROUP BY journal_id
),
texts AS (
    SELECT spelling, text, contains(key, '|10.') AS has_doi FROM internal.written_references
    UNION ALL
    SELECT spelling, text, doi <> '' FROM identified_works
)
SELECT journal_id, spelling FROM sizes WHERE spellings = 1
UNION ALL
-- The commonest that has a DOI, or else the longest.
SELECT journal_id, arg_min(placed.spelling, position - (CASE WHEN has_doi THEN 1000000 ELSE strlen(text) END << 32))
FROM placed
JOIN sizes USING (journal_id)
JOIN texts ON texts.spelling = placed.spelling
WHERE spellings > 1 AND 10 * uses >= most
GROUP BY journal_id;

DELETE FROM internal.node_references;
INSERT INTO internal.node_references FROM fullest ANTI JOIN identified_works USING (spelling);

DELETE FROM internal.node_details;
INSERT INTO internal.node_details SELECT journal_id, nullif(doi, ''), text FROM fullest JOIN identified_works USING (spelling);
