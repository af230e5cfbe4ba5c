-- One row per record of new_details whose text may hold markup, an entity, an odd space or a loose accent.
SELECT record, title, abstract, authors, type
FROM new_details
WHERE regexp_matches(
    concat_ws('|', '', title, abstract, authors, type, ''),
    '</?[A-Za-z]|&#?\w+;|\| | \||  |[\x00-\x1f\x{a0}\x{ad}\x{300}-\x{36f}\x{2000}-\x{200f}\x{202f}\x{feff}]'
);
