-- One row per pair of `weighed` works that may be one, with a rank for its reason.
CREATE OR REPLACE TEMP VIEW likenesses AS
WITH parted AS (
    SELECT journal_id, articles, is_leading, string_split(sort_key, '|') AS part FROM weighed
),
works AS MATERIALIZED (
    SELECT
        journal_id,
        articles,
        is_leading,
        part[1] AS surname,
        part[2] AS initial,
        part[3] AS year,
        nullif(part[4], '') AS volume,
        nullif(part[5], '') AS page,
        coalesce(nullif(part[7], ''), part[6]) AS name,
        part[8] <> '' AS has_doi
    FROM parted
    WHERE surname <> '' AND part[9] = ''
),
pairs AS (
    SELECT
        one.journal_id AS one,
        other.journal_id AS other,
        CASE
            WHEN one.year <> other.year THEN CASE
                WHEN one.name = other.name AND contains(one.name, ' ') AND one.initial = other.initial
                    AND coalesce(one.volume, one.page, other.volume, other.page) IS NULL
                THEN 3
            END
            WHEN one.volume = other.volume AND one.page = other.page THEN 1
            WHEN one.initial <> other.initial OR one.volume || one.page || other.volume || other.page <> ''
                THEN NULL
            WHEN jaro_winkler_similarity(one.name, other.name) >= 0.85 THEN 2
            -- A report is cited by its title, its kind or its publisher.
            WHEN NOT (one.has_doi OR other.has_doi) AND other.volume IS NULL AND one.articles >= 3 THEN 4
        END AS rank
    FROM works AS one
    JOIN works AS other USING (surname)
    WHERE other.is_leading AND NOT (one.has_doi AND other.has_doi)
)
SELECT
    *,
    ['the same volume and page', 'a similar source', 'another edition', 'the same author and year'][rank]
        AS reason
FROM pairs
WHERE rank IS NOT NULL;
