-- One row per piece: the journals of one core that are in one core `span` years later or earlier.
-- Only cores that fall into several pieces are kept. The pieces of a core are numbered by falling
-- flow. A piece's `leaders` are its heaviest journals.
CREATE OR REPLACE TEMP TABLE core_pieces AS
WITH streams AS (
    SELECT
        pair.joint_year,
        pair.apart_year,
        joint.module AS joint_module,
        apart.module,
        count(*) AS journals,
        sum(apart.weight) AS weight,
        arg_min({'journal_id': apart.journal_id, 'weight': apart.weight}, apart.position, $leaders) AS leaders
    FROM year_pairs AS pair
    JOIN year_journals AS joint ON joint.year = pair.joint_year
    JOIN year_journals AS apart ON apart.year = pair.apart_year AND apart.journal_id = joint.journal_id
    WHERE pair.span = $span AND pair.testable AND joint.in_core AND apart.in_core
    GROUP BY pair.joint_year, pair.apart_year, joint.module, apart.module
)

SELECT
    row_number() OVER (ORDER BY joint_year, apart_year, joint_module, weight DESC, module) AS piece,
    piece - row_number() OVER (siblings ORDER BY weight DESC, module) + 1 AS largest_piece,
    joint_year,
    apart_year,
    joint_module,
    module,
    journals,
    weight,
    leaders
FROM streams
WINDOW siblings AS (PARTITION BY joint_year, apart_year, joint_module)
QUALIFY count(*) OVER siblings > 1;
