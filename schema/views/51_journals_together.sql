-- One row per year in which both journals have replicates.
CREATE OR REPLACE MACRO journals_together(journal_a, journal_b) AS TABLE
SELECT one.year, count(*) FILTER (one.module = other.module) / count(*) AS share
FROM internal.cut_memberships AS one
JOIN internal.cut_memberships AS other
    ON other.year = one.year AND other.replicate = one.replicate
WHERE one.journal_id = internal.journal_id_of(journal_a)
    AND other.journal_id = internal.journal_id_of(journal_b)
GROUP BY one.year
ORDER BY one.year;

COMMENT ON MACRO TABLE journals_together IS 'One row per year: the share of replicates in which two journals are in one module. Columns: year, share.';
