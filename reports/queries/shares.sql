-- One row per point of a chart: of a topic by period, of a topic by calendar year, or of a trend.
SELECT 'period' AS chart, topic AS number, year, share, share_low, share_high, articles, all_articles
FROM topic_shares
WHERE year BETWEEN $first AND $last
UNION ALL
SELECT 'year', topic, year, share, share_low, share_high, articles, all_articles
FROM topic_years
WHERE year IN (SELECT citing_year FROM internal.period_years WHERE year BETWEEN $first AND $last)
UNION ALL
SELECT 'trend', trend, year, share, share_low, share_high, articles, all_articles
FROM trend_shares
WHERE year BETWEEN $first AND $last
ORDER BY chart, number, year;
