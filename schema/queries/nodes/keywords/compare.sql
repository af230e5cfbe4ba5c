-- How the keys of keywords are compared. `etl/nodes/keywords.py` makes them.

-- `block chain` is `blockchain`.
CREATE OR REPLACE TEMP MACRO run_together(key) AS replace(split_part(key, '|', 1), ' ', '');

CREATE OR REPLACE TEMP MACRO handles_of(key) AS [run_together(key)];
