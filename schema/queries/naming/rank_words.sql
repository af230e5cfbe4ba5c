-- One row per group of the registered `grouped_articles` and one of its $most telling keywords, by
-- period and falling score: count x log(share in the group / share in the period).
WITH uses AS MATERIALIZED (
    SELECT period, "group", article, journal_id AS node
    FROM grouped_articles
    JOIN keywords_internal.article_nodes USING (year, article)
),

group_sizes AS (
    SELECT
        period,
        "group",
        count(DISTINCT article) AS group_size,
        sum(group_size) OVER (PARTITION BY period) AS period_size
    FROM uses
    GROUP BY period, "group"
),

counts AS (
    SELECT
        period,
        "group",
        node,
        count(*) AS articles,
        sum(articles) OVER (PARTITION BY period, node) AS in_period
    FROM uses
    GROUP BY period, "group", node
),

venues AS (
    SELECT lower(label.name) AS venue, count(*) / sum(count(*)) OVER () AS share
    FROM internal.counted_articles
    JOIN internal.labels AS label USING (label_id)
    GROUP BY venue
),

scored AS (
    SELECT *, articles * ln((articles / group_size) / (in_period / period_size)) AS score
    FROM counts
    JOIN group_sizes USING (period, "group")
    ANTI JOIN keywords_internal.search_terms AS term ON term.journal_id = node
    WHERE "group" > 0 AND articles >= 2
        AND (NOT $own OR (period, "group", node) IN (SELECT (period, "group", node) FROM own_words))
),

ranked AS (
    SELECT
        period,
        "group",
        row_number() OVER (PARTITION BY period, "group" ORDER BY score DESC, sort_key) AS position,
        name,
        articles,
        node,
        sort_key,
        in_period / period_size AS share_of_period,
        articles / in_period AS share_held,
        score
    FROM scored
    JOIN keywords_internal.journals ON journal_id = node
    WHERE score > 0
    QUALIFY position <= $most
)

SELECT
    period,
    "group",
    position,
    name,
    articles,
    node,
    sort_key,
    -- A word of many articles, or of their journals' titles, names the whole field. It may still
    -- name a group that has most of its articles.
    share_held > 0.5 OR $share >= greatest(
        share_of_period, (SELECT sum(share) FROM venues WHERE contains(venue, lower(name)))
    ) AS may_name
FROM ranked
ORDER BY period, score DESC, "group", sort_key;
