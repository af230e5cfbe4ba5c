-- Replaces all replicates by the file of export_replicates.sql.
TRUNCATE internal.bootstrap_memberships;
COPY internal.bootstrap_memberships FROM ($folder || '/replicates.parquet') (FORMAT parquet);
