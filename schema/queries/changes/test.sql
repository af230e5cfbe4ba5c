-- One row a new pair of pieces that are wholly in one module in no more replicates than may
-- disagree. A piece is where its core is, unless some of its journals stray.
CREATE OR REPLACE TEMP TABLE passed AS
WITH straying AS (
    SELECT
        member.piece,
        strays.replicate,
        count(*) AS journals,
        CASE WHEN min(strays.module) = max(strays.module) THEN min(strays.module) END AS place
    FROM piece_journals AS member
    JOIN internal.core_strays AS strays
        ON strays.year = member.apart_year AND strays.journal_id = member.journal_id
    GROUP BY member.piece, strays.replicate
),

places AS MATERIALIZED (
    SELECT
        pieces.piece,
        pieces.family,
        homes.replicate,
        CASE
            WHEN straying.journals IS NULL THEN homes.home
            WHEN straying.journals = pieces.journals THEN straying.place
        END AS place
    FROM pieces
    JOIN internal.core_homes AS homes ON homes.year = pieces.apart_year AND homes.module = pieces.module
    LEFT JOIN straying ON straying.piece = pieces.piece AND straying.replicate = homes.replicate
    WHERE pieces.piece IN (SELECT piece FROM piece_journals)
),

meetings AS (
    SELECT larger.piece AS larger, smaller.piece AS smaller, count(*) AS together
    FROM places AS smaller
    JOIN places AS larger USING (family, replicate, place)
    WHERE larger.piece < smaller.piece
    GROUP BY larger.piece, smaller.piece
)

SELECT larger, smaller, coalesce(meetings.together, 0) AS together
FROM candidates
LEFT JOIN meetings USING (larger, smaller)
JOIN pieces ON pieces.piece = candidates.smaller
JOIN year_pairs AS pair USING (joint_year, apart_year)
WHERE coalesce(meetings.together, 0) <= pair.allowed
QUALIFY NOT arg_min(candidates.repeated, larger) OVER (PARTITION BY smaller);
