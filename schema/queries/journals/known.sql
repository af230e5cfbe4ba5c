-- One row per label that is more than a name in references, and whether others can abbreviate it.
SELECT name, identifiers, abbreviations, cites OR identifiers <> '' OR abbreviations <> ''
FROM internal.labels
JOIN label_roles USING (label_id)
WHERE NOT is_only_cited AND EXISTS (FROM label_roles WHERE is_only_cited);
