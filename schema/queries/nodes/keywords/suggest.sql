-- One row per pair of `weighed` keywords that may be one, with a rank for its reason.
CREATE OR REPLACE TEMP VIEW likenesses AS
WITH forms AS MATERIALIZED (
    SELECT DISTINCT
        journal_id,
        is_leading,
        run_together(key) AS letters,
        string_split(split_part(key, '|', 1), ' ') AS words,
        regexp_full_match(label, '\S*\p{Lu}\S*\p{Lu}\S*') AS is_acronym
    FROM weighed
    JOIN internal.spelling_nodes USING (journal_id)
    JOIN read_spellings USING (spelling)
    WHERE regexp_matches(key, '\pL')
),
traits AS MATERIALIZED (
    SELECT
        *,
        list_sort(list_filter(words, lambda word: word NOT IN ('of', 'and', 'the'))) AS sorted,
        array_to_string(list_transform(words, lambda word: word[1]), '') AS initials
    FROM forms
)
SELECT one.journal_id AS one, other.journal_id AS other, 1 AS rank, 'one letter differs' AS reason
FROM traits AS one
JOIN traits AS other ON left(one.letters, 3) = left(other.letters, 3)
WHERE other.is_leading
    AND length(other.letters) >= 8
    AND abs(length(one.letters) - length(other.letters)) <= 1
    AND damerau_levenshtein(one.letters, other.letters) = 1
    -- Period I is not Period II, nor 4G 5G.
    AND list_filter(one.words, lambda word: regexp_matches(word, '\d|^[ivx]+$|^.$'))
        = list_filter(other.words, lambda word: regexp_matches(word, '\d|^[ivx]+$|^.$'))
UNION ALL
SELECT one.journal_id, other.journal_id, 2, 'the same words'
FROM traits AS one
JOIN traits AS other USING (sorted)
WHERE other.is_leading
UNION ALL
SELECT short.journal_id, long.journal_id, 3, 'initials'
FROM traits AS short
JOIN traits AS long ON long.initials = short.letters
WHERE short.is_acronym AND length(short.letters) >= 3 AND long.is_leading
    -- Its long form is known if it has one among its spellings.
    AND short.journal_id NOT IN (SELECT journal_id FROM traits WHERE len(words) > 1);
