-- Writes one year's replicates as a file in `folder`.
COPY (
    SELECT year, replicate, journal_id, module, flow
    FROM internal.bootstrap_memberships
    WHERE year = $year
) TO ($folder || '/replicates.parquet') (FORMAT parquet);
