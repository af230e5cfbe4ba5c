-- One row per year among $years: its number of modules, and the flow of the largest.
SELECT year, max(module), internal.flow_sum(flow * (module = 1)::INTEGER)
FROM internal.memberships
WHERE list_contains($years::INTEGER[], year)
GROUP BY year
ORDER BY year;
