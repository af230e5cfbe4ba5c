-- One row per distinct text of `mentions`. `unread` has those that no earlier renewal has read.
CREATE OR REPLACE TEMP TABLE spellings AS
SELECT
    fingerprint(text) AS spelling,
    text,
    count(*)::INTEGER AS uses,
    count(*) FILTER (listed)::INTEGER AS listed_uses
FROM mentions
GROUP BY text;

DELETE FROM internal.node_spellings
WHERE $read_again OR spelling NOT IN (SELECT spelling FROM spellings);

DELETE FROM internal.spelling_nodes WHERE $read_again;
DELETE FROM internal.node_details WHERE $read_again;

CREATE OR REPLACE TEMP VIEW unread AS
SELECT text FROM spellings ANTI JOIN internal.node_spellings USING (spelling);
