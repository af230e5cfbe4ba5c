-- One row per year and module. It is named for that period alone: a field of 2005 was not about what
-- its heirs are about. Without words, its leading nodes serve.
CREATE OR REPLACE VIEW internal.module_names AS
SELECT
    year,
    module,
    lineage,
    given_name,
    coalesce(given_name, words, leaders) AS name,
    words,
    -- A lineage is known by the name that it had when it had the most articles.
    -articles AS rank_in_lineage
FROM internal.module_descriptions
JOIN (
    SELECT year, module, array_to_string(list(name ORDER BY flow DESC, sort_key)[:2], ' / ') AS leaders
    FROM internal.memberships
    JOIN internal.journals USING (journal_id)
    GROUP BY year, module
) USING (year, module);
