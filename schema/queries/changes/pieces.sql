-- One row a piece: the journals of one core that are in one core `span` years later or earlier.
-- Only cores that fall into several pieces are kept. The pieces of a core are numbered by falling
-- flow, and `family` is the number of the first.
CREATE OR REPLACE TEMP TABLE pieces AS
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
    JOIN placed AS joint ON joint.year = pair.joint_year
    JOIN placed AS apart ON apart.year = pair.apart_year AND apart.journal_id = joint.journal_id
    WHERE pair.span = $span AND pair.testable AND joint.in_core AND apart.in_core
    GROUP BY pair.joint_year, pair.apart_year, joint.module, apart.module
)

SELECT
    row_number() OVER (ORDER BY joint_year, apart_year, joint_module, weight DESC, module) AS piece,
    piece - row_number() OVER (siblings ORDER BY weight DESC, module) + 1 AS family,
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
