-- One row per module that could name a topic of the registered `topic_members`, the likest first.
-- The topic mostly is the module's lineage, and the module mostly the topic. The diagram has only
-- some of a topic's nodes, so the module must also hold a fair part of all its uses.
WITH held AS (
    SELECT topic, year, module, internal.flow_sum(flow) AS flow, sum(part) AS of_uses
    FROM internal.memberships
    JOIN topic_members USING (journal_id)
    GROUP BY topic, year, module
),

weighed AS (
    SELECT
        *,
        sum(internal.flow_units(flow)) OVER (PARTITION BY topic, lineage) AS in_lineage,
        sum(internal.flow_units(flow)) OVER (PARTITION BY topic) AS in_diagram,
        internal.flow_units(flow) / sum(internal.flow_units(flow)) OVER (PARTITION BY year, module) AS of_module,
        internal.flow_units(flow) / sum(internal.flow_units(flow)) OVER (PARTITION BY year, topic) AS of_topic
    FROM held
    JOIN internal.module_names USING (year, module)
),

matched AS (
    SELECT *, row_number() OVER (ORDER BY in_lineage DESC, topic, of_module * of_topic DESC, year DESC, module) AS place
    FROM weighed
    WHERE 2 * in_lineage > in_diagram AND of_module > 0.5 AND round(of_uses, 9) >= 0.2
)

SELECT
    matched.topic,
    matched.lineage,
    coalesce(list(mark.word ORDER BY mark.position) FILTER (mark.in_name), []) AS words,
    list_filter([leader.name, runner_up.name], lambda name: name IS NOT NULL) AS leaders,
    list_filter([descent.first_id, descent.second_id], lambda id: id IS NOT NULL) AS leader_ids
FROM matched
JOIN internal.module_lineages AS descent ON descent.year = matched.year AND descent.module = matched.module
JOIN internal.journals AS leader ON leader.journal_id = descent.first_id
LEFT JOIN internal.journals AS runner_up ON runner_up.journal_id = descent.second_id
LEFT JOIN internal.module_words AS mark ON mark.year = matched.year AND mark.module = matched.module
GROUP BY matched.place, matched.topic, matched.lineage, leaders, leader_ids
ORDER BY matched.place;
