-- One row per name, for a sample of the journals that is the same for the same names.
SELECT name
FROM internal.journals
ORDER BY md5(name)
LIMIT 1000;
