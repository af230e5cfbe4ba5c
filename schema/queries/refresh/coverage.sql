-- One row per year among $years that may be incomplete.
SELECT message
FROM internal.coverage_warnings
WHERE list_contains($years::INTEGER[], year)
ORDER BY year;
