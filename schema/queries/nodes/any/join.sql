-- Adds to `joins` the pairs of `variants` that are one node although their keys differ: none.
SELECT 1;
