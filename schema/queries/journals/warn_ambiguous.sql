-- One warning per touched year that uses names which fit several journals. It is about all years'
-- names, so that it is told once.
INSERT INTO internal.year_warnings
WITH ambiguous AS (
    SELECT label_id, journal.name
    FROM internal.label_journals
    JOIN internal.journals AS journal USING (journal_id)
    WHERE ambiguous
),
used AS (
    SELECT year, name FROM internal.citations JOIN ambiguous ON label_id = citing_label
    UNION
    SELECT year, name FROM internal.citations JOIN ambiguous ON label_id = cited_label
)
SELECT DISTINCT
    year,
    format(
        'Names that fit more than one journal were joined to none: {:,}, such as "{}". '
        || '`fieldshift journals` lists them, and an alias file settles them.',
        (SELECT count(DISTINCT name) FROM used),
        (SELECT min(name) FROM used)
    )
FROM used
WHERE year IN (SELECT year FROM touched_years);
