-- Keeps the checksums of the registered `summed`, and for this load its keys too.
INSERT INTO internal.label_checksums SELECT label_id, spelling, starts FROM summed;
INSERT INTO label_keys SELECT label_id, key, loose FROM summed;
