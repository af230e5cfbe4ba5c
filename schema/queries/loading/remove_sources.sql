-- Removes everything that the sources stated or that was derived for them.
INSERT INTO touched_years
SELECT year FROM internal.source_years WHERE source_id IN (SELECT unnest($source_ids));

DELETE FROM internal.citations WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.records WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.record_details WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.record_fields WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.record_keywords WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.reference_texts WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.record_references WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.articles WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.named_references WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.work_references WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.cited_works WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.fetches WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.record_identifiers WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.identifier_links WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.source_periods WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.aliases WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.mentions WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.rejects WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.omissions WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.source_notes WHERE source_id IN (SELECT unnest($source_ids));
DELETE FROM internal.sources WHERE source_id IN (SELECT unnest($source_ids));
