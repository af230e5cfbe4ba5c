-- The id of the journal with this name, in any letter case. A misspelt name must not look like a
-- journal that is never clustered with anything.
CREATE OR REPLACE MACRO internal.journal_id_of(wanted) AS (
    SELECT coalesce(
        first(journal.journal_id ORDER BY journal.name <> wanted, journal.sort_key),
        error(concat('No journal is named ', wanted, '. The view memberships lists the names.'))
    )
    FROM internal.journals AS journal
    WHERE lower(journal.name) = lower(wanted)
);
