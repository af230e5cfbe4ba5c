-- One row a module of one year. A module that is no heir starts a lineage. Each is named after
-- the journals its lineage began with while it has them, and otherwise after its own leaders.
INSERT INTO internal.module_lineages
WITH founders AS (
    SELECT lineage, first_id, second_id
    FROM internal.module_lineages
    QUALIFY year = min(year) OVER (PARTITION BY lineage)
),

ranked AS (
    SELECT
        member.module,
        heirs.lineage,
        member.journal_id,
        row_number() OVER (
            PARTITION BY member.module
            ORDER BY
                CASE member.journal_id WHEN founders.first_id THEN 1 WHEN founders.second_id THEN 2 ELSE 3 END,
                member.in_core DESC,
                member.flow DESC,
                journal.sort_key
        ) AS position
    FROM internal.memberships AS member
    JOIN internal.journals AS journal ON journal.journal_id = member.journal_id
    LEFT JOIN heirs ON heirs.module = member.module
    LEFT JOIN founders ON founders.lineage = heirs.lineage
    WHERE member.year = $year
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
