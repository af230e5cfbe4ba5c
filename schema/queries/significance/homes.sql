-- One row per replicate and observed module: where most of the core's flow went, and how many of
-- its journals went elsewhere. It takes a run of replicates, since DuckDB hashes all their rows.
INSERT INTO internal.core_homes
WITH cores AS (
    SELECT journal_id, module, internal.flow_units(flow) AS flow
    FROM internal.memberships
    WHERE year = $year AND in_core
),

pieces AS (
    SELECT
        drawn.replicate,
        cores.module,
        drawn.module AS place,
        sum(cores.flow) AS flow,
        count(*) AS journals
    FROM internal.cut_memberships AS drawn
    JOIN cores ON cores.journal_id = drawn.journal_id
    WHERE drawn.year = $year AND drawn.replicate BETWEEN $first AND $last
    GROUP BY drawn.replicate, cores.module, drawn.module
),

ranked AS (
    SELECT
        replicate,
        module,
        max({'flow': flow, 'journals': journals, 'rank': -place}) AS best,
        sum(journals) AS journals
    FROM pieces
    GROUP BY replicate, module
)

SELECT $year, replicate, module, -best.rank, journals - best.journals
FROM ranked;
