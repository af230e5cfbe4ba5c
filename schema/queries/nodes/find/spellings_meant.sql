-- One row per text of `readings` that means a spelling in `grouped`: the commonest of those that
-- fit it best.
WITH known AS (
    SELECT spelling, position, head, key, label, hint
    FROM grouped
    JOIN internal.node_spellings USING (spelling)
),
asked AS MATERIALIZED (
    SELECT text, key, handles_of(key) AS handles FROM readings
),
names AS (
    SELECT position, head, lower(label) AS name FROM known
    UNION ALL
    SELECT position, head, lower(label || ' (' || hint || ')') FROM known
),
fits (text, rank, position, head) AS (
    SELECT text, 1, position, head FROM asked JOIN known ON known.spelling = fingerprint(asked.text)
    UNION ALL
    SELECT text, 2, position, head FROM asked JOIN names ON names.name = lower(asked.text)
    UNION ALL
    SELECT text, 3, position, head FROM asked JOIN known USING (key)
    UNION ALL
    SELECT text, 3 + list_position(handles, handle), position, head
    FROM (SELECT text, handles, unnest(handles) AS handle FROM asked)
    JOIN (SELECT position, head, unnest(handles_of(key)) AS handle FROM known) USING (handle)
)
SELECT text, position, head
FROM fits
QUALIFY row_number() OVER (PARTITION BY text ORDER BY rank, position) = 1;
