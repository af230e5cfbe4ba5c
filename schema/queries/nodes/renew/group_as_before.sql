CREATE OR REPLACE TEMP TABLE grouped AS
SELECT position, spelling, uses, head FROM internal.spelling_nodes;
