-- Puts new_journals, new_label_journals, new_journal_keys and lone_labels in place of the journals
-- that are not settled, and marks the years in which a label changed its meaning or its place in the
-- order of nodes. A new journal comes with a negative id.
CREATE OR REPLACE TEMP TABLE numbered_journals AS
WITH given (given_id, name, sort_key, label_id, loose) AS (
    SELECT journal_id::INTEGER, name::VARCHAR, sort_key::VARCHAR, NULL, NULL FROM new_journals
    UNION ALL
    SELECT NULL, name, key, label_id, loose FROM lone_labels
)
SELECT
    *,
    CASE
        WHEN given_id > 0 THEN given_id
        ELSE (SELECT coalesce(max(journal_id), 0) FROM internal.journals)
            + row_number() OVER (ORDER BY coalesce(given_id > 0, false), sort_key)
    END::INTEGER AS journal_id
FROM given;

CREATE OR REPLACE TEMP TABLE new_meanings AS
SELECT meaning.label_id::INTEGER AS label_id, journal.journal_id, ambiguous::BOOLEAN AS ambiguous
FROM new_label_journals AS meaning
JOIN numbered_journals AS journal ON journal.given_id = meaning.journal_id
UNION ALL
SELECT label_id, journal_id, false FROM numbered_journals WHERE label_id IS NOT NULL;

INSERT INTO touched_years
WITH changed AS (
    SELECT was.label_id
    FROM internal.label_journals AS was
    JOIN internal.journals AS old_journal ON old_journal.journal_id = was.journal_id
    JOIN new_meanings AS now ON now.label_id = was.label_id
    JOIN numbered_journals AS new_journal ON new_journal.journal_id = now.journal_id
    WHERE was.journal_id <> now.journal_id
        OR was.ambiguous <> now.ambiguous
        OR old_journal.sort_key <> new_journal.sort_key
)
SELECT DISTINCT year FROM internal.citations WHERE citing_label IN (SELECT label_id FROM changed)
UNION
SELECT DISTINCT year FROM internal.citations WHERE cited_label IN (SELECT label_id FROM changed);

DELETE FROM internal.journals
WHERE journal_id NOT IN (FROM settled_journals) AND (
    journal_id IN (SELECT journal_id FROM numbered_journals)
    OR journal_id NOT IN (SELECT journal_id FROM internal.memberships)
);
INSERT INTO internal.journals SELECT journal_id, name, sort_key FROM numbered_journals;

DELETE FROM internal.label_journals WHERE journal_id NOT IN (FROM settled_journals);
INSERT INTO internal.label_journals FROM new_meanings;

DELETE FROM internal.cited_label_journals WHERE journal_id NOT IN (FROM settled_journals);
INSERT INTO internal.cited_label_journals SELECT label_id, journal_id FROM new_meanings;

DELETE FROM internal.journal_keys WHERE journal_id NOT IN (FROM settled_journals);
INSERT INTO internal.journal_keys
SELECT known.key::VARCHAR, journal.journal_id
FROM new_journal_keys AS known
JOIN numbered_journals AS journal ON journal.given_id = known.journal_id
UNION ALL
SELECT sort_key, journal_id FROM numbered_journals WHERE label_id IS NOT NULL
UNION ALL
SELECT loose, journal_id FROM numbered_journals WHERE loose <> sort_key;

DROP TABLE numbered_journals;
DROP TABLE new_meanings;
DROP TABLE label_roles;
DROP TABLE lone_labels;
DROP TABLE chosen_labels;
DROP TABLE settled_journals;
