-- One row per module to match and replicate, for a run of one year's replicates: the replicate's
-- module, at any depth, that is nearest by Jaccard distance. The module to match may be another year's.
-- Journals count if both years have them, by their flow in that module's year, so that every
-- year is measured alike. The match holds the finest modules from `first` to `last`.
CREATE OR REPLACE TEMP TABLE matches AS
WITH weighed AS MATERIALIZED (
    SELECT member.year, member.journal_id, modules_to_match.module, internal.flow_units(member.flow) + 1 AS weight
    FROM internal.memberships AS member
    LEFT JOIN modules_to_match ON modules_to_match.year = member.year AND modules_to_match.module = member.module
    WHERE member.year IN (SELECT year FROM modules_to_match)
        AND member.journal_id IN (SELECT journal_id FROM internal.memberships WHERE year = $year)
),

sizes AS (
    SELECT year, module, sum(weight)::BIGINT AS weight
    FROM weighed
    GROUP BY year, module
),

in_finest AS (
    SELECT weighed.year, weighed.module, drawn.replicate, drawn.module AS finest, sum(weighed.weight)::BIGINT AS weight
    FROM internal.bootstrap_memberships AS drawn
    JOIN weighed ON weighed.journal_id = drawn.journal_id
    WHERE drawn.year = $year AND drawn.replicate BETWEEN $first AND $last
    GROUP BY weighed.year, weighed.module, drawn.replicate, drawn.module
),

shared AS MATERIALIZED (
    SELECT
        part.year,
        part.module,
        part.replicate,
        branch.module AS match,
        sum(part.weight)::BIGINT AS weight,
        min(part.finest) AS first,
        max(part.finest) AS last
    FROM in_finest AS part
    JOIN internal.replicate_branches AS branch ON branch.replicate = part.replicate AND branch.finest = part.finest
    WHERE branch.year = $year AND branch.replicate BETWEEN $first AND $last
    GROUP BY part.year, part.module, part.replicate, branch.module
),

rivals AS (
    SELECT year, replicate, match, sum(weight)::BIGINT AS weight, min(first) AS first, max(last) AS last
    FROM shared
    GROUP BY year, replicate, match
),

-- The numerator is exact, so that even a journal of no flow tells two modules apart.
nearest AS (
    SELECT year, module, replicate, min({
        'distance': (sizes.weight + rivals.weight - 2 * shared.weight) / (sizes.weight + rivals.weight - shared.weight),
        'match': match,
        'first': rivals.first,
        'last': rivals.last
    }) AS best
    FROM shared
    JOIN sizes USING (year, module)
    JOIN rivals USING (year, replicate, match)
    GROUP BY year, module, replicate
)

SELECT year, module, replicate, best.match, best.first, best.last
FROM nearest;
