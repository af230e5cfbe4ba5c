-- Stores `reference_lists`, which has one row per record and a line for each of its references.
-- Leaves in `unparsed` the texts that are new to this load.
CREATE OR REPLACE TEMP TABLE listed_references AS
SELECT source_id, record, internal.fingerprint(text) AS spelling, text
FROM (SELECT source_id, record, unnest(string_split(lines::VARCHAR, chr(10))) AS text FROM reference_lists);

INSERT INTO internal.record_references SELECT source_id, record, spelling FROM listed_references;

CREATE OR REPLACE TEMP VIEW unparsed AS
SELECT spelling, any_value(text) AS text
FROM listed_references
ANTI JOIN new_references USING (spelling)
GROUP BY spelling;
