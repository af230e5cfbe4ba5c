-- One row per chosen period, article and node that is not excluded.
CREATE OR REPLACE MACRO internal.period_uses(choices) AS TABLE
SELECT
    chosen.year,
    chosen.citing_year,
    used.article,
    used.journal_id,
    chosen.max_nodes,
    chosen.min_articles,
    chosen.is_fractional
FROM internal.article_nodes AS used
JOIN (
    SELECT
        year,
        citing_year,
        recipe['max_nodes']::INTEGER AS max_nodes,
        recipe['min_articles']::INTEGER AS min_articles,
        recipe['counting'] = 'fractional' AS is_fractional
    FROM internal.snapshot_settings(choices)
) AS chosen ON chosen.citing_year = used.year
ANTI JOIN (
    SELECT citing_year, unnest(excluded) AS journal_id FROM internal.snapshot_settings(choices)
) AS excluded ON excluded.citing_year = used.year AND excluded.journal_id = used.journal_id;

-- One row per period and node that is among its commonest. Ties go by name, not by order of loading.
CREATE OR REPLACE MACRO internal.kept_nodes(choices) AS TABLE
SELECT year, journal_id, sort_key
FROM (
    SELECT year, journal_id, max_nodes, count(*) AS articles
    FROM internal.period_uses(choices)
    GROUP BY year, journal_id, max_nodes, min_articles
    HAVING count(*) >= min_articles
)
JOIN internal.journals USING (journal_id)
QUALIFY row_number() OVER (PARTITION BY year ORDER BY articles DESC, sort_key) <= max_nodes;

-- One row per article and pair of its kept nodes, the first by name as `citing_id`. Pruning comes
-- before pairing, or one long article would make millions of pairs.
CREATE OR REPLACE MACRO internal.snapshot_facts(choices) AS TABLE
SELECT year, citing_id, unnest(later_ids) AS cited_id, citations, citing_year, article
FROM (
    SELECT year, citing_year, article, citations, nodes[place] AS citing_id, nodes[place + 1:] AS later_ids
    FROM (
        SELECT *, unnest(range(1, len(nodes))) AS place
        FROM (
            SELECT
                year,
                citing_year,
                article,
                list(journal_id ORDER BY sort_key) AS nodes,
                CASE WHEN is_fractional THEN 1 / (count(*) - 1) ELSE 1 END::DOUBLE AS citations
            FROM internal.period_uses(choices)
            JOIN internal.kept_nodes(choices) USING (year, journal_id)
            GROUP BY year, citing_year, article, is_fractional
            HAVING count(*) > 1
        )
    )
);
