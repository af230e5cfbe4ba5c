-- One row per step whose result is stored.
SELECT step, digest
FROM internal.derived
ORDER BY step;
