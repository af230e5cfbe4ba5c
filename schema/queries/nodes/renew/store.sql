-- Writes only the rows that differ, since most outlast a new batch or a line in the thesaurus.
DELETE FROM internal.journals
WHERE hash(journal_id, internal.fingerprint(name || sort_key))
    NOT IN (SELECT hash(journal_id, internal.fingerprint(name || sort_key)) FROM new_nodes);

INSERT INTO internal.journals
SELECT journal_id, name, sort_key FROM new_nodes ANTI JOIN internal.journals USING (journal_id);

CREATE OR REPLACE TEMP TABLE fresh AS FROM new_uses;

DELETE FROM internal.node_uses
WHERE rowid IN (
    SELECT rowid
    FROM internal.node_uses
    ANTI JOIN fresh USING (year, article, journal_id, listed, in_title)
);

INSERT INTO internal.node_uses
FROM fresh ANTI JOIN internal.node_uses USING (year, article, journal_id) ORDER BY year;

DELETE FROM internal.spelling_nodes;
INSERT INTO internal.spelling_nodes FROM placed;
