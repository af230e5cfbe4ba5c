-- Adds to `joins` the keywords that are one.
INSERT INTO joins
SELECT position, min(position) OVER (PARTITION BY run_together(key)) FROM variants;

-- An acronym means the long form that most of its definitions give. A word that is usually written
-- in small letters, as `art` is, is no acronym, unless the definition writes it so too.
INSERT INTO joins
WITH definitions AS (
    SELECT split_part(key, '|', 2) AS acronym, min(position) AS position, sum(uses) AS uses
    FROM variants
    WHERE acronym <> ''
    GROUP BY acronym, run_together(key)
    QUALIFY 3 * sum(uses) >= 2 * sum(sum(uses)) OVER (PARTITION BY acronym)
),
written AS (
    SELECT position, run_together(known.key) AS acronym, text, listed_uses
    FROM numbered
    JOIN spellings USING (spelling)
    JOIN read_spellings AS known USING (spelling)
),
bare AS (
    SELECT
        acronym,
        min(position) AS position,
        2 * sum(listed_uses * regexp_matches(text, '.\p{Lu}')::INTEGER) >= sum(listed_uses) AS in_capitals
    FROM written
    SEMI JOIN definitions USING (acronym)
    GROUP BY acronym
)
SELECT bare.position, definitions.position
FROM bare
JOIN definitions USING (acronym)
JOIN written AS long ON long.position = definitions.position
WHERE in_capitals OR regexp_matches(long.text, '\(\p{Ll}+\)');
