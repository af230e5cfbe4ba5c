-- One row per kind of result that an earlier release derived by other rules.
SELECT result
FROM internal.outdated
ORDER BY result;
