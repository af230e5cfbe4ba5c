-- One row per spelling, with the head that the registered `heads` give it. Head 0 leaves it out.
CREATE OR REPLACE TEMP TABLE grouped AS
SELECT position, spelling, uses, coalesce(heads.head, position)::INTEGER AS head
FROM numbered
LEFT JOIN heads USING (position)
WHERE heads.head IS DISTINCT FROM 0;

DROP TABLE numbered;
DROP TABLE keys;
DROP TABLE joins;
