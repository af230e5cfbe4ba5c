-- Whether the network has a partition.
SELECT EXISTS (FROM internal.analyses);
