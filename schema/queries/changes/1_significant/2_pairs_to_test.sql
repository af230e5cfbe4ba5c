-- One row per new piece and larger piece of its core, unless their modules are mutually
-- non-significant. A piece is not new when changes over shorter spans already part half of it from
-- the modules that then held the largest such piece. Pieces are judged by their leading journals.
CREATE OR REPLACE TEMP TABLE pairs_to_test AS
WITH pairs AS MATERIALIZED (
    SELECT larger.piece AS larger, smaller.piece AS smaller
    FROM core_pieces AS smaller
    JOIN core_pieces AS larger ON larger.largest_piece = smaller.largest_piece AND larger.piece < smaller.piece
    ANTI JOIN internal.module_partners AS partners
        ON partners.year = smaller.apart_year
        AND partners.module = greatest(smaller.module, larger.module)
        AND partners.partner = least(smaller.module, larger.module)
    WHERE larger.piece - larger.largest_piece < $largest_pieces
),

leaders AS MATERIALIZED (
    SELECT
        piece,
        joint_year,
        apart_year,
        leader.journal_id,
        -- Decimals add up the same in any order.
        (leader.weight / sum(leader.weight) OVER (PARTITION BY piece))::DECIMAL(9, 6) AS share
    FROM (SELECT piece, joint_year, apart_year, unnest(leaders) AS leader FROM core_pieces)
),

-- The smaller piece's journals that a shorter change has parted from some module.
departures AS MATERIALIZED (
    SELECT DISTINCT main.larger, main.smaller, leaders.journal_id, leaders.share, earlier.apart_year, earlier.other_module
    FROM (SELECT min(larger) AS larger, smaller FROM pairs GROUP BY smaller) AS main
    JOIN leaders ON leaders.piece = main.smaller
    JOIN parted_journals AS earlier ON earlier.journal_id = leaders.journal_id
    WHERE concurrent(leaders.joint_year, leaders.apart_year, earlier.joint_year, earlier.apart_year)
),

-- Where the larger piece was in the years of those changes.
whereabouts AS MATERIALIZED (
    SELECT main.larger, member.year, member.module, sum(leaders.share) AS share
    FROM (SELECT DISTINCT larger, apart_year FROM departures) AS main
    JOIN leaders ON leaders.piece = main.larger
    JOIN year_journals AS member ON member.year = main.apart_year AND member.journal_id = leaders.journal_id
    GROUP BY main.larger, member.year, member.module
),

parted AS (
    SELECT departures.smaller, departures.share * least(1, sum(whereabouts.share)) AS share
    FROM departures
    JOIN whereabouts
        ON whereabouts.larger = departures.larger
        AND whereabouts.year = departures.apart_year
        AND whereabouts.module = departures.other_module
    GROUP BY departures.smaller, departures.journal_id, departures.share
)

SELECT larger, smaller
FROM pairs
ANTI JOIN (SELECT smaller FROM parted GROUP BY smaller HAVING sum(share) >= 0.5) USING (smaller);
