-- One row a lineage that the settings name. Of two names for one lineage the first holds.
CREATE OR REPLACE VIEW internal.lineage_names AS
SELECT descent.lineage, min(field.name) AS name
FROM internal.field_names AS field
JOIN internal.memberships AS member
    ON member.year = field.year AND member.journal_id = field.journal_id
JOIN internal.module_lineages AS descent
    ON descent.year = member.year AND descent.module = member.module
GROUP BY descent.lineage;

-- One row a year and module.
CREATE OR REPLACE VIEW internal.module_names AS
SELECT
    descent.year,
    descent.module,
    descent.lineage,
    given.name AS given_name,
    coalesce(given.name, concat_ws(' / ', leader.name, runner_up.name)) AS name
FROM internal.module_lineages AS descent
JOIN internal.journals AS leader ON leader.journal_id = descent.first_id
LEFT JOIN internal.journals AS runner_up ON runner_up.journal_id = descent.second_id
LEFT JOIN internal.lineage_names AS given ON given.lineage = descent.lineage;
