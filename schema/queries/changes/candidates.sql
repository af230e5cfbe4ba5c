-- One row a pair of pieces of one core whose modules are not mutually non-significant. It is
-- `repeated` when changes over shorter spans already part half the smaller piece from the modules
-- that then held the larger. Each piece is judged by its leading journals.
CREATE OR REPLACE TEMP TABLE candidates AS
WITH pairs AS (
    SELECT smaller.family, larger.piece AS larger, smaller.piece AS smaller
    FROM pieces AS smaller
    JOIN pieces AS larger ON larger.family = smaller.family AND larger.piece < smaller.piece
    ANTI JOIN internal.module_partners AS partners
        ON partners.year = smaller.apart_year
        AND partners.module = greatest(smaller.module, larger.module)
        AND partners.partner = least(smaller.module, larger.module)
),

leaders AS MATERIALIZED (
    SELECT
        piece,
        joint_year,
        apart_year,
        leader.journal_id,
        (leader.weight / sum(leader.weight) OVER (PARTITION BY piece))::DECIMAL(9, 6) AS share
    FROM (SELECT piece, joint_year, apart_year, unnest(leaders) AS leader FROM pieces)
),

departures AS MATERIALIZED (
    SELECT DISTINCT pairs.larger, pairs.smaller, leaders.journal_id, leaders.share, told.apart_year, told.other_module
    FROM pairs
    JOIN leaders ON leaders.piece = pairs.smaller
    JOIN told ON told.journal_id = leaders.journal_id
    WHERE concurrent(leaders.joint_year, leaders.apart_year, told.joint_year, told.apart_year)
),

whereabouts AS MATERIALIZED (
    SELECT asked.larger, placed.year, placed.module, sum(leaders.share) AS share
    FROM (SELECT DISTINCT larger, apart_year FROM departures) AS asked
    JOIN leaders ON leaders.piece = asked.larger
    JOIN placed ON placed.year = asked.apart_year AND placed.journal_id = leaders.journal_id
    GROUP BY asked.larger, placed.year, placed.module
),

parted AS (
    SELECT departures.larger, departures.smaller, departures.share * least(1, sum(whereabouts.share)) AS share
    FROM departures
    JOIN whereabouts
        ON whereabouts.larger = departures.larger
        AND whereabouts.year = departures.apart_year
        AND whereabouts.module = departures.other_module
    GROUP BY departures.larger, departures.smaller, departures.journal_id, departures.share
)

SELECT pairs.family, larger, smaller, coalesce(sum(parted.share) >= 0.5, false) AS repeated
FROM pairs
LEFT JOIN parted USING (larger, smaller)
GROUP BY pairs.family, larger, smaller
QUALIFY NOT arg_min(repeated, larger) OVER (PARTITION BY smaller);
