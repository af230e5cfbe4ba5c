-- One row a distinct journal, count, year or cited year in table_rows, with the rows that have it.
SELECT
    CASE
        WHEN grouping(citing) = 0 OR grouping(cited) = 0 THEN 'journal'
        WHEN grouping(citations) = 0 THEN 'citations'
        WHEN grouping(year) = 0 THEN 'year'
        ELSE 'cited_year'
    END,
    coalesce(citing, cited, citations, year, cited_year),
    count(*)
FROM table_rows
GROUP BY GROUPING SETS ((citing), (cited), (citations), (year), (cited_year))
ORDER BY ALL;
