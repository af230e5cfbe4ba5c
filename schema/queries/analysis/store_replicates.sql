-- Adds replicates of one year from the registered `new_replicates` and `new_memberships`.
INSERT INTO internal.replicates
SELECT $year, replicate, modules, codelength
FROM new_replicates;

INSERT INTO internal.bootstrap_memberships
SELECT $year, replicate, journal_id, module, flow
FROM new_memberships;
