-- One row per text of `readings` that means a spelling in `grouped`: the commonest of those that
-- fit it best.
WITH known AS (
    SELECT spelling, position, head, key, label, hint
    FROM grouped
    JOIN read_spellings USING (spelling)
),
asked AS MATERIALIZED (
    SELECT spelling, typed.text, key, handles_of(key) AS handles FROM readings JOIN typed USING (spelling)
),
names AS (
    SELECT position, head, lower(label) AS name FROM known
    UNION ALL
    SELECT position, head, lower(label || ' (' || hint || ')') FROM known
),
-- A name stays with the work that had it, although a namesake may since have become commoner.
fits (text, rank, position, head) AS (
    SELECT text, 1, position, head FROM asked JOIN known USING (spelling)
    UNION ALL
    SELECT text, 2, position, head
    FROM asked
    JOIN internal.thesaurus_meanings AS meant ON meant.name = asked.text
    JOIN known ON known.spelling = meant.spelling
    UNION ALL
    SELECT text, 3, position, head
    FROM asked
    JOIN internal.journals AS shown ON lower(shown.name) = lower(asked.text)
    JOIN known ON known.key = shown.sort_key AND starts_with(lower(asked.text), lower(known.label))
    UNION ALL
    SELECT text, 4, position, head FROM asked JOIN names ON names.name = lower(asked.text)
    UNION ALL
    SELECT text, 5, position, head FROM asked JOIN known USING (key)
    UNION ALL
    SELECT text, 5 + list_position(handles, handle), position, head
    FROM (SELECT text, handles, unnest(handles) AS handle FROM asked)
    JOIN (SELECT position, head, unnest(handles_of(key)) AS handle FROM known) USING (handle)
)
SELECT text, position, head, rank
FROM fits
QUALIFY row_number() OVER (PARTITION BY text ORDER BY rank, position) = 1;
