-- At most one row: how trends were sought.
SELECT basis, tested, articles, blocks, permutations, smallest_growth, stale
FROM trend_tests;
