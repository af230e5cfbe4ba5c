-- One row per lineage that the settings name. Of two names for one lineage the first holds.
CREATE OR REPLACE VIEW internal.lineage_names AS
SELECT descent.lineage, min(field.name) AS name
FROM internal.field_names AS field
JOIN internal.memberships AS member
    ON member.year = field.year AND member.journal_id = field.journal_id
JOIN internal.module_lineages AS descent
    ON descent.year = member.year AND descent.module = member.module
GROUP BY descent.lineage;

-- One row per year and module: all that it could be named by.
CREATE OR REPLACE VIEW internal.module_descriptions AS
SELECT
    year,
    module,
    lineage,
    descent.first_id,
    descent.second_id,
    given.name AS given_name,
    said.words,
    coalesce(placed.articles, 0) AS articles
FROM internal.module_lineages AS descent
LEFT JOIN internal.lineage_names AS given USING (lineage)
LEFT JOIN (
    SELECT year, module, string_agg(word, ' / ' ORDER BY position) AS words
    FROM internal.module_words
    WHERE in_name
    GROUP BY year, module
) AS said USING (year, module)
LEFT JOIN (
    SELECT year, module, count(*) AS articles FROM internal.module_articles GROUP BY year, module
) AS placed USING (year, module);
