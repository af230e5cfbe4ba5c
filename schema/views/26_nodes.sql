-- One row per article and node.
CREATE OR REPLACE VIEW article_nodes AS
SELECT used.article, named.name AS node, used.year, used.listed
FROM internal.article_nodes AS used
JOIN internal.journals AS named USING (journal_id);

COMMENT ON VIEW article_nodes IS 'One row per article and journal that it has, before any pruning. Empty for counts that name no article.';
COMMENT ON COLUMN article_nodes.article IS 'The article, as in main.articles.';
COMMENT ON COLUMN article_nodes.node IS 'The journal.';
COMMENT ON COLUMN article_nodes.year IS 'The year of the article.';
COMMENT ON COLUMN article_nodes.listed IS 'Whether the authors list it. False for a keyword that comes from the title or the database.';

-- One row per cited work. The eighth part of a key is the DOI.
CREATE OR REPLACE VIEW internal.work_details AS
SELECT journal_id, doi, reference FROM internal.node_details
UNION ALL
SELECT journal_id, nullif(split_part(key, '|', 8), ''), text
FROM internal.node_references
JOIN internal.written_references USING (spelling);

-- One row per node.
CREATE OR REPLACE VIEW nodes AS
SELECT
    named.name AS node,
    coalesce(used.articles, 0) AS articles,
    coalesce(used.listed, 0) AS listed,
    term.journal_id IS NOT NULL AS search_term,
    detail.doi,
    detail.reference
FROM internal.journals AS named
LEFT JOIN (
    SELECT journal_id, count(*) AS articles, count(*) FILTER (listed) AS listed
    FROM internal.article_nodes
    GROUP BY journal_id
) AS used USING (journal_id)
LEFT JOIN internal.search_terms AS term USING (journal_id)
LEFT JOIN internal.work_details AS detail USING (journal_id)
WHERE used.articles > 0 OR NOT EXISTS (FROM internal.node_uses)
ORDER BY articles DESC, named.sort_key;

COMMENT ON VIEW nodes IS 'One row per journal, before any pruning.';
COMMENT ON COLUMN nodes.node IS 'The journal.';
COMMENT ON COLUMN nodes.articles IS 'The number of articles that have it, in all years kept. 0 for counts that name no article.';
COMMENT ON COLUMN nodes.listed IS 'The number of those whose authors list it.';
COMMENT ON COLUMN nodes.search_term IS 'Whether it is left out of the network because more than max_share of the articles have it.';
COMMENT ON COLUMN nodes.doi IS 'The DOI of a cited work.';
COMMENT ON COLUMN nodes.reference IS 'The fullest reference to a cited work.';
