-- `unread` has the spellings that no earlier renewal has read.
DELETE FROM internal.node_spellings
WHERE $read_again OR spelling NOT IN (SELECT spelling FROM spellings);

CREATE OR REPLACE TEMP VIEW unread AS FROM described ANTI JOIN internal.node_spellings USING (spelling);
