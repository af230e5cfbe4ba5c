-- One row per module of one year whose core is wrong by the replicates alone: it is whole in too few
-- of them, or another journal of the module could join it.
WITH drawn AS NOT MATERIALIZED (
    SELECT placed.replicate, placed.module AS place, member.journal_id, member.module, member.in_core
    FROM internal.cut_memberships AS placed
    JOIN internal.memberships AS member USING (year, journal_id)
    WHERE year = $year
),

whole AS MATERIALIZED (
    SELECT module, replicate, min(place) AS place
    FROM drawn
    WHERE in_core
    GROUP BY module, replicate
    HAVING min(place) = max(place)
)

SELECT module, 'is broken up in too many replicates' AS fault
FROM internal.modules
LEFT JOIN whole USING (module)
WHERE year = $year
GROUP BY module
HAVING count(whole.replicate) < $needed
UNION
SELECT module, 'leaves out a journal that fits' AS fault
FROM drawn
JOIN whole USING (module, replicate, place)
WHERE NOT drawn.in_core
GROUP BY module, drawn.journal_id
HAVING count(*) >= $needed
ORDER BY module, fault;
