-- NULL until a command applies them.
ALTER TABLE internal.scope ADD COLUMN retracted BOOLEAN;  -- whether retracted records count
ALTER TABLE internal.scope ADD COLUMN screen VARCHAR;  -- a digest of the screening lists

-- A step of `record_counts`.
ALTER TABLE internal.articles_left_out ADD COLUMN reason VARCHAR DEFAULT 'outside types or years';
