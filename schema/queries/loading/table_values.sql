-- One row per distinct journal, count, time, cited year or direction in table_rows, with the rows that have it.
-- A time is the cells of two columns.
SELECT
    CASE
        WHEN grouping(citing) = 0 OR grouping(cited) = 0 THEN 'journal'
        WHEN grouping(citations) = 0 THEN 'citations'
        WHEN grouping(time) = 0 THEN 'time'
        WHEN grouping(direction) = 0 THEN 'direction'
        ELSE 'cited_year'
    END,
    coalesce(citing, cited, citations, time, cited_year, direction),
    month,
    count(*)
FROM table_rows
GROUP BY GROUPING SETS ((citing), (cited), (citations), (time, month), (cited_year), (direction))
ORDER BY ALL;
