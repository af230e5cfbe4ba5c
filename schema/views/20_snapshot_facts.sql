-- One row per fact of a chosen period. `passes` applies the settings that judge a fact on its own.
CREATE OR REPLACE MACRO internal.period_facts(choices) AS TABLE
SELECT
    chosen.year,
    fact.citing_id,
    fact.cited_id,
    fact.citations,
    fact.year AS citing_year,
    fact.article,
    chosen.citing_only,
    chosen.min_citations,
    -- A row with no cited year is taken as it is. Cited year 0 stands for "older than those listed".
    coalesce(
        chosen.years_cited IS NULL
        OR fact.cited_year BETWEEN greatest(1, fact.year - chosen.years_cited) AND fact.year - 1,
        true
    )
    AND (chosen.self_citations OR fact.citing_id <> fact.cited_id)
    AND NOT (list_contains(chosen.excluded, fact.citing_id) OR list_contains(chosen.excluded, fact.cited_id))
        AS passes
FROM internal.counted_citations AS fact
JOIN internal.snapshot_settings(choices) AS chosen ON chosen.citing_year = fact.year
WHERE chosen.months IS NULL OR (fact.month + chosen.months - 1) // chosen.months = chosen.part;

-- One row per period and journal that the settings on journals leave out. Those that cite nothing are
-- sought only `as_cited`, since no fact has them at its other end.
CREATE OR REPLACE MACRO internal.dropped_journals(choices, as_cited) AS TABLE
SELECT year, CASE WHEN ends.cites THEN citing_id ELSE cited_id END AS journal_id
FROM internal.period_facts(choices)
CROSS JOIN (VALUES (true), (false)) AS ends (cites)
WHERE (as_cited AND citing_only) OR min_citations > 0
GROUP BY year, journal_id, citing_only, min_citations
HAVING (citing_only AND NOT bool_or(ends.cites)) OR min_citations > internal.citation_sum(
    CASE WHEN passes AND (ends.cites OR citing_id <> cited_id) THEN citations ELSE 0 END
);

-- One row per fact that a snapshot keeps. An article is told from the others by `citing_year` and
-- `article`.
CREATE OR REPLACE MACRO internal.snapshot_facts(choices) AS TABLE
SELECT fact.year, fact.citing_id, fact.cited_id, fact.citations, fact.citing_year, fact.article
FROM internal.period_facts(choices) AS fact
ANTI JOIN internal.dropped_journals(choices, false) AS citing
    ON citing.year = fact.year AND citing.journal_id = fact.citing_id
ANTI JOIN internal.dropped_journals(choices, true) AS cited
    ON cited.year = fact.year AND cited.journal_id = fact.cited_id
WHERE fact.passes;
