-- Parts the groups of the spellings at $positions, which the thesaurus sends different ways. Each other
-- spelling goes with the one that it is most like. Returns each with the commonest of its part.
CREATE OR REPLACE TEMP TABLE parts AS
WITH labels AS (
    SELECT position, head, key, label
    FROM grouped
    JOIN read_spellings USING (spelling)
    WHERE list_contains($positions::INTEGER[], position)
),
nearest AS (
    SELECT
        member.position,
        arg_min(
            labels.position,
            (labels.position <> member.position, labels.key <> known.key, levenshtein(labels.label, known.label), labels.position)
        ) AS label
    FROM grouped AS member
    JOIN labels USING (head)
    JOIN read_spellings AS known USING (spelling)
    GROUP BY member.position
)
SELECT position, min(position) OVER (PARTITION BY label) AS part FROM nearest;

SELECT position, part FROM parts;
