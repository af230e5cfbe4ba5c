-- One row per two tables of single citations that add up. They do not if one repeats the whole of
-- the other, or one of its articles.
CREATE OR REPLACE TEMP TABLE parts_of_a_list AS
WITH lists AS (
    SELECT source_id FROM internal.sources WHERE lists_events
),
events AS (
    FROM internal.stated_citations SEMI JOIN lists USING (source_id)
),
cells AS (
    SELECT
        source_id,
        (year, month, citing_id, cited_id, cited_year, article) AS cell,
        count(*) AS rows,
        sum(count(*)) OVER (PARTITION BY source_id) AS all_rows
    FROM events
    GROUP BY source_id, cell
),
named AS (
    SELECT DISTINCT source_id, year, article FROM events WHERE article IS NOT NULL
)
SELECT one.source_id AS one, other.source_id AS other FROM lists AS one, lists AS other
EXCEPT
SELECT one.source_id, other.source_id
FROM cells AS one
JOIN cells AS other USING (cell)
GROUP BY one.source_id, other.source_id
HAVING sum(least(one.rows, other.rows)) = least(min(one.all_rows), min(other.all_rows))
EXCEPT
SELECT one.source_id, other.source_id FROM named AS one JOIN named AS other USING (year, article);
