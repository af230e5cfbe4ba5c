-- One row per article and link of one snapshot. `pair` holds the link's two nodes, as numbered in
-- the registered `citing_nodes` and `cited_nodes`.
WITH choice AS (
    SELECT $year::INTEGER AS year, $recipe::MAP(VARCHAR, VARCHAR) AS recipe
)

SELECT
    fact.citing_year,
    fact.article,
    (citing.node << 32) + cited.node AS pair,
    internal.citation_sum(fact.citations) AS citations
FROM internal.snapshot_facts('choice') AS fact
JOIN citing_nodes AS citing ON citing.journal_id = fact.citing_id
JOIN cited_nodes AS cited ON cited.journal_id = fact.cited_id
WHERE fact.year = $year
GROUP BY fact.citing_year, fact.article, pair
ORDER BY fact.citing_year, fact.article, pair;
