-- Gives each article to the module that holds most of its clustered nodes, if that is two or more.
-- A typical article has many nodes there, and few elsewhere.
DELETE FROM internal.module_articles;

INSERT INTO internal.module_articles
WITH held AS (
    SELECT
        member.year,
        member.module,
        used.article,
        count(*) AS inside,
        sum(inside) OVER (PARTITION BY member.year, used.article) AS clustered,
        internal.flow_sum(member.flow) AS flow
    FROM internal.article_nodes AS used
    JOIN internal.period_years AS part ON part.citing_year = used.year
    JOIN internal.memberships AS member ON member.year = part.year AND member.journal_id = used.journal_id
    -- The articles of a month or quarter are not told from the others of their year.
    WHERE (SELECT periods FROM internal.period_setting) NOT IN ('month', 'quarter')
    GROUP BY member.year, member.module, used.article
    QUALIFY row_number() OVER (PARTITION BY member.year, used.article ORDER BY inside DESC, internal.flow_sum(member.flow), member.module) = 1
)
SELECT
    year,
    module,
    article,
    row_number() OVER (PARTITION BY year, module ORDER BY inside * inside / clustered DESC, flow DESC, article) AS position
FROM held
WHERE inside >= 2
ORDER BY year, module, position;
