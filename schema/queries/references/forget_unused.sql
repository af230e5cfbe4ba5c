-- After sources have gone, and those that replace them are in.
DELETE FROM internal.written_references WHERE spelling NOT IN (SELECT spelling FROM internal.record_references);
