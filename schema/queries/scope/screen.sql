-- One row per row of `screening_list` and article that it means. A book's chapters may share a DOI,
-- so only the articles that agree with most of the row are meant.
CREATE OR REPLACE TEMP MACRO bare_id(id) AS regexp_replace(upper(id), '^.*/|^(WOS|ISI|PMID|2-S2\.0-):? *|\.0$', '', 'g').ltrim('0');

CREATE OR REPLACE TEMP VIEW screened_articles AS
WITH ids AS (
    SELECT article, id FROM internal.articles
    UNION
    SELECT article, id FROM internal.other_ids
),
fits (entry, article, weight) AS (
    SELECT entry, article, 4
    FROM screening_list
    JOIN internal.articles ON article::VARCHAR = number::VARCHAR
    UNION ALL
    SELECT entry, article, 2
    FROM screening_list AS listed
    JOIN internal.articles AS loaded ON rtrim(loaded.doi, '.;') = listed.doi::VARCHAR
    UNION ALL
    SELECT DISTINCT entry, article, 1
    FROM (SELECT entry, unnest(string_split(ids::VARCHAR, chr(9))) AS id FROM screening_list) AS listed
    JOIN ids ON bare_id(ids.id) = bare_id(listed.id) AND listed.id <> ''
)
SELECT entry, article
FROM fits
GROUP BY entry, article
QUALIFY sum(weight) = max(sum(weight)) OVER (PARTITION BY entry);
