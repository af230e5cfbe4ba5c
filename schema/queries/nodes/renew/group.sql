-- One row per spelling, with the head that the registered `heads` give it.
CREATE OR REPLACE TEMP TABLE grouped AS
SELECT position, spelling, uses, coalesce(heads.head, position)::INTEGER AS head
FROM numbered
LEFT JOIN heads USING (position);

DROP TABLE numbered;
DROP TABLE keys;
DROP TABLE joins;
