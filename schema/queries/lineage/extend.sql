-- One row per module of one year. A module that is no heir starts a lineage. Each is named after two
-- journals. Of those with half of its largest flow, the lineage's founders come first, then the core.
INSERT INTO internal.module_lineages
WITH founders AS (
    SELECT lineage, first_id, second_id
    FROM internal.module_lineages
    QUALIFY year = min(year) OVER (PARTITION BY lineage)
),

-- What cites nothing is often a book, so it names only a module in which nothing cites.
candidates AS (
    SELECT module, journal_id, flow, in_core
    FROM internal.memberships
    WHERE year = $year
    QUALIFY cites OR NOT bool_or(cites) OVER (PARTITION BY module)
),

weighed AS (
    SELECT module, journal_id, flow, in_core, flow >= max(flow) OVER (PARTITION BY module) / 2 AS leads
    FROM candidates
),

ranked AS (
    SELECT
        member.module,
        heirs.lineage,
        member.journal_id,
        row_number() OVER (
            PARTITION BY member.module
            ORDER BY
                member.leads DESC,
                member.leads AND member.journal_id IS NOT DISTINCT FROM founders.first_id DESC,
                member.leads AND member.journal_id IS NOT DISTINCT FROM founders.second_id DESC,
                member.leads AND member.in_core DESC,
                member.flow DESC,
                journal.sort_key
        ) AS position
    FROM weighed AS member
    JOIN internal.journals AS journal ON journal.journal_id = member.journal_id
    LEFT JOIN heirs ON heirs.module = member.module
    LEFT JOIN founders ON founders.lineage = heirs.lineage
)

SELECT
    $year,
    module,
    coalesce(
        lineage,
        (SELECT count(*) FROM founders) + row_number() OVER (PARTITION BY lineage ORDER BY module)
    ),
    max(journal_id) FILTER (position = 1),
    max(journal_id) FILTER (position = 2)
FROM ranked
GROUP BY module, lineage;

DROP TABLE heirs;
