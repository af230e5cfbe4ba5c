-- One row, if trends were sought.
SELECT tested, smallest_growth, (SELECT count(*) FILTER (confirmed) FROM trends)
FROM trend_tests
WHERE NOT stale;
