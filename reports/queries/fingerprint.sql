-- One row per relation that reports are made from: a digest of its rows, whatever their order.
SELECT 'analyses' AS relation, sum(hash(analyses)) AS digest FROM analyses
UNION ALL SELECT 'analysis_settings', sum(hash(analysis_settings)) FROM analysis_settings
UNION ALL SELECT 'data_warnings', sum(hash(data_warnings)) FROM data_warnings
UNION ALL SELECT 'data_years', sum(hash(data_years)) FROM internal.data_years
UNION ALL SELECT 'memberships', sum(hash(memberships)) FROM memberships
UNION ALL SELECT 'modules', sum(hash(modules)) FROM modules
UNION ALL SELECT 'part_years', sum(hash(part_years)) FROM internal.part_years
UNION ALL SELECT 'periods', sum(hash(period_names)) FROM internal.period_names
UNION ALL SELECT 'sources', sum(hash(sources)) FROM sources
UNION ALL SELECT 'articles', sum(hash(hash(article, year, label_id), doi, title, first_author, type)) FROM internal.counted_articles
UNION ALL SELECT 'module_articles', sum(hash(module_articles)) FROM internal.module_articles
UNION ALL SELECT 'module_words', sum(hash(module_words)) FROM internal.module_words
UNION ALL SELECT 'node_details', sum(hash(node_details)) FROM internal.node_details
UNION ALL SELECT 'node_references', sum(hash(node_references)) FROM internal.node_references
UNION ALL SELECT 'topics', sum(hash(topics)) FROM topics
UNION ALL SELECT 'topic_shares', sum(hash(topic_shares)) FROM internal.topic_shares
UNION ALL SELECT 'trend_tests', sum(hash(trend_tests)) FROM trend_tests
UNION ALL SELECT 'trends', sum(hash(trends)) FROM trends
UNION ALL SELECT 'tree', sum(hash(levels)) FROM internal.levels
ORDER BY relation;
