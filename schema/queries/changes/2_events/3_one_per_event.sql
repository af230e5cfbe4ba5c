-- One row per change to report. Two changes over concurrent spans are one event when most of each
-- one's groups go the way of the other's. The shortest span stands for the event, unless it is not
-- significant or caught only a fragment, as when few of the journals were in a core that year.
CREATE OR REPLACE TEMP TABLE events AS
WITH sized AS MATERIALIZED (
    SELECT
        found_changes.rowid AS id,
        joint_year,
        apart_year,
        joint_module,
        module_1,
        module_2,
        significant,
        together,
        size.units
    FROM found_changes
    JOIN (SELECT id, sum(weight - 1) AS units FROM found_journals WHERE side = 2 GROUP BY id) AS size
        ON size.id = found_changes.rowid
),

ranked AS MATERIALIZED (
    SELECT
        id,
        significant IS true AS significant,
        units,
        row_number() OVER (
            ORDER BY abs(joint_year - apart_year), significant DESC NULLS LAST, units DESC,
                joint_year, apart_year, joint_module, module_2
        ) AS rank
    FROM sized
),

-- The heaviest journals of each side of a change.
leaders AS MATERIALIZED (
    SELECT id, side, journal_id, weight, joint_year, apart_year
    FROM found_journals
    JOIN sized USING (id)
    WHERE position <= $leaders
),

-- Changes over concurrent spans that share a leading journal.
rivals AS MATERIALIZED (
    SELECT DISTINCT one.id, other.id AS rival
    FROM leaders AS one
    JOIN leaders AS other ON other.journal_id = one.journal_id
    WHERE one.side = 2
        AND (one.joint_year <> other.joint_year OR one.apart_year <> other.apart_year)
        AND concurrent(one.joint_year, one.apart_year, other.joint_year, other.apart_year)
),

-- Each side of a change, and the rival's side that most of it follows.
following AS (
    SELECT
        pair.id,
        pair.rival,
        CASE
            WHEN 2 * sum(leaders.weight) FILTER (joint.module = rival.joint_module AND apart.module = rival.module_1)
                > sum(leaders.weight) THEN 1
            WHEN 2 * sum(leaders.weight) FILTER (joint.module = rival.joint_module AND apart.module = rival.module_2)
                > sum(leaders.weight) THEN 2
        END AS followed
    FROM (SELECT id, rival FROM rivals UNION SELECT rival, id FROM rivals) AS pair
    JOIN sized AS rival ON rival.id = pair.rival
    JOIN leaders ON leaders.id = pair.id
    JOIN year_journals AS joint ON joint.year = rival.joint_year AND joint.journal_id = leaders.journal_id
    JOIN year_journals AS apart ON apart.year = rival.apart_year AND apart.journal_id = leaders.journal_id
    GROUP BY pair.id, pair.rival, leaders.side
),

-- Both sides follow the rival, each a different side of it.
alike AS MATERIALIZED (
    SELECT id, rival
    FROM following
    GROUP BY id, rival
    HAVING count(DISTINCT followed) = 2
),

-- The rival follows it too, so they are one event.
mutual AS MATERIALIZED (
    SELECT
        one.id,
        one.rival,
        other.rank < own.rank AS rival_is_shorter,
        other.significant AND (NOT own.significant OR other.units > 4 * own.units) AS rival_is_fuller
    FROM alike AS one
    JOIN alike AS back ON back.id = one.rival AND back.rival = one.id
    JOIN ranked AS own ON own.id = one.id
    JOIN ranked AS other ON other.id = one.rival
),

fragments AS (
    SELECT id FROM mutual WHERE rival_is_fuller
),

repeats AS (
    SELECT id FROM mutual WHERE rival_is_shorter AND rival NOT IN (SELECT id FROM fragments)
)

SELECT
    id,
    row_number() OVER (
        ORDER BY greatest(joint_year, apart_year), least(joint_year, apart_year), ranked.rank
    ) AS change,
    sized.units
FROM sized
JOIN ranked USING (id)
ANTI JOIN fragments USING (id)
ANTI JOIN repeats USING (id);
