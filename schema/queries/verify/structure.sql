-- One row per year and way in which its tables are malformed.
WITH partitions AS (
    SELECT
        member.year,
        count(*) AS journals,
        count(DISTINCT journal.journal_id) = count(*) AS named_once,
        min(member.module) = 1 AND max(member.module) = count(DISTINCT member.module) AS numbered,
        max(member.module) AS modules,
        bool_and(member.flow BETWEEN 0 AND 1.000001) AS shares,
        count(member.in_core) = count(*) AS marked
    FROM internal.memberships AS member
    LEFT JOIN internal.journals AS journal USING (journal_id)
    GROUP BY member.year
),

drawn AS (
    SELECT
        year,
        replicate,
        count(*) AS journals,
        bit_xor(hash(journal_id)) AS identity,
        max(module) AS modules,
        bool_and(module >= 1 AND flow BETWEEN 0 AND 1.000001) AS in_range
    FROM internal.cut_memberships
    GROUP BY year, replicate
),

identities AS (
    SELECT year, count(*) AS journals, bit_xor(hash(journal_id)) AS identity
    FROM internal.memberships
    GROUP BY year
),

replicates AS (
    SELECT
        year,
        count(*) AS replicates,
        min(replicate) = 1 AND max(replicate) = count(*) AND bool_and(coalesce(
            drawn.in_range
            AND drawn.journals = identities.journals
            AND drawn.identity = identities.identity
            AND drawn.modules = listed.modules,
            false
        )) AS whole
    FROM drawn
    FULL JOIN internal.replicates AS listed USING (year, replicate)
    LEFT JOIN identities USING (year)
    GROUP BY year
),

tested AS (
    SELECT year, count(*) AS listed, count(DISTINCT module) AS modules, max(module) AS last
    FROM internal.modules
    GROUP BY year
),

trees AS (
    SELECT year, count(in_core) = count(*) AND count(*) = max(level) * count(DISTINCT journal_id) AS whole
    FROM internal.tree_memberships
    GROUP BY year
),

faults AS (
    SELECT year, unnest([
        if(analysis.origin IS NULL OR count(*) OVER (PARTITION BY year) > 1, 'it needs exactly one analysis', NULL),
        if(partitions.named_once AND partitions.numbered AND partitions.shares, NULL, 'its memberships are malformed'),
        if(
            analysis.origin = 'imported' OR (
                partitions.marked
                AND [tested.listed, tested.modules, tested.last] = [partitions.modules, partitions.modules, partitions.modules]
            ), NULL, 'its cores are not all recorded'
        ),
        if(
            analysis.origin = 'imported'
            OR trees.whole IS NOT DISTINCT FROM if(analysis.recipe['algorithm'] = 'multilevel', true, NULL),
            NULL, 'its tree is missing or malformed'
        ),
        if(
            replicates.replicates IS NOT DISTINCT FROM try_cast(analysis.recipe['bootstraps'] AS INTEGER)
            AND coalesce(replicates.whole, analysis.origin = 'imported'),
            NULL, 'its replicates are missing or malformed'
        )
    ]) AS fault
    FROM internal.analyses AS analysis
    FULL JOIN partitions USING (year)
    FULL JOIN replicates USING (year)
    FULL JOIN tested USING (year)
    FULL JOIN trees USING (year)
)

SELECT DISTINCT year, fault
FROM faults
WHERE fault IS NOT NULL
ORDER BY year, fault;
