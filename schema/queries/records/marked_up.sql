-- One row per record of new_details whose text may hold markup or an entity.
SELECT record, title, abstract
FROM new_details
WHERE regexp_matches(title || abstract, '</?[A-Za-z]|&#?\w+;');
