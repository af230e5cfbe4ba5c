-- The test of significance. One row per pair whose pieces are wholly in one module in no more
-- replicates than may disagree. A piece is at its core's home unless some of its journals stray, so
-- two pieces can meet only where their cores share a home or one of them strays whole.
CREATE OR REPLACE TEMP TABLE separated_pairs AS
WITH pairs AS MATERIALIZED (
    SELECT larger, smaller, one.apart_year AS year, one.module AS module_1, other.module AS module_2, allowed
    FROM pairs_to_test
    JOIN core_pieces AS one ON one.piece = larger
    JOIN core_pieces AS other ON other.piece = smaller
    JOIN year_pairs ON year_pairs.joint_year = one.joint_year AND year_pairs.apart_year = one.apart_year
),

-- `place` is NULL where the piece is broken up.
straying AS MATERIALIZED (
    SELECT
        member.piece,
        strays.replicate,
        CASE WHEN count(*) = member.journals AND min(strays.module) = max(strays.module) THEN min(strays.module) END AS place
    FROM piece_journals AS member
    JOIN internal.core_strays AS strays
        ON strays.year = member.apart_year AND strays.journal_id = member.journal_id
    GROUP BY member.piece, member.journals, strays.replicate
),

-- The replicates in which a pair could meet.
chances AS MATERIALIZED (
    SELECT larger, smaller, one.replicate
    FROM pairs
    JOIN shared_homes AS one ON one.year = pairs.year AND one.module = pairs.module_1
    SEMI JOIN shared_homes AS other
        ON other.year = pairs.year AND other.module = pairs.module_2 AND other.replicate = one.replicate
    UNION
    SELECT larger, smaller, replicate FROM pairs JOIN straying ON piece = larger WHERE place IS NOT NULL
    UNION
    SELECT larger, smaller, replicate FROM pairs JOIN straying ON piece = smaller WHERE place IS NOT NULL
),

places AS MATERIALIZED (
    SELECT wanted.piece, wanted.replicate, if(straying.piece IS NULL, homes.home, straying.place) AS place
    FROM (SELECT larger, replicate FROM chances UNION SELECT smaller, replicate FROM chances) AS wanted (piece, replicate)
    JOIN core_pieces ON core_pieces.piece = wanted.piece
    JOIN internal.core_homes AS homes
        ON homes.year = core_pieces.apart_year AND homes.module = core_pieces.module AND homes.replicate = wanted.replicate
    LEFT JOIN straying ON straying.piece = wanted.piece AND straying.replicate = wanted.replicate
),

meetings AS (
    SELECT larger, smaller, count(*) FILTER (one.place = other.place) AS together
    FROM chances
    JOIN places AS one ON one.piece = larger AND one.replicate = chances.replicate
    JOIN places AS other ON other.piece = smaller AND other.replicate = chances.replicate
    GROUP BY larger, smaller
)

SELECT larger, smaller, coalesce(meetings.together, 0) AS together
FROM pairs
LEFT JOIN meetings USING (larger, smaller)
WHERE coalesce(meetings.together, 0) <= pairs.allowed;
