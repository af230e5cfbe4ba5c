-- One row per label that has no checksums yet.
DELETE FROM internal.label_checksums WHERE label_id NOT IN (SELECT label_id FROM internal.labels);

CREATE TEMP TABLE IF NOT EXISTS label_keys (label_id INTEGER, key VARCHAR, loose VARCHAR);

SELECT label_id, name FROM internal.labels ANTI JOIN internal.label_checksums USING (label_id);
