-- One row per year and module.
CREATE OR REPLACE VIEW internal.module_names AS
SELECT
    year,
    module,
    lineage,
    given_name,
    coalesce(given_name, concat_ws(' / ', leader.name, runner_up.name)) AS name,
    words,
    year AS rank_in_lineage  -- a lineage keeps the name of its first year
FROM internal.module_descriptions
JOIN internal.journals AS leader ON leader.journal_id = first_id
LEFT JOIN internal.journals AS runner_up ON runner_up.journal_id = second_id;
