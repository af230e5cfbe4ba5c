-- Labels that are spelt alike are chosen together: if they are near a known label, or if a new
-- source uses one of several. A new label with nothing near it needs no matching.
CREATE OR REPLACE TEMP TABLE spellings AS
SELECT
    spelling,
    count(*) AS labels,
    bool_or(
        NOT is_only_cited
        OR spelling IN (SELECT spelling::UINTEGER FROM known_spellings)
        OR starts IN (SELECT starts::UINTEGER FROM known_starts)
    ) AS is_near,
    bool_or(journal_id IS NULL) AS is_new,
    $anew OR max(last_source) >= $first_new_id AS is_touched
FROM label_roles
JOIN internal.label_checksums USING (label_id)
GROUP BY spelling;

CREATE OR REPLACE TEMP TABLE lone_labels AS
SELECT label_id, name, key, loose
FROM label_keys
JOIN internal.label_checksums USING (label_id)
JOIN spellings USING (spelling)
JOIN internal.labels USING (label_id)
WHERE labels = 1 AND is_new AND NOT is_near
    -- An imported partition may have named it.
    AND key NOT IN (SELECT sort_key FROM internal.journals)
    AND loose NOT IN (SELECT sort_key FROM internal.journals);

CREATE OR REPLACE TEMP TABLE chosen_labels AS
SELECT label_id
FROM internal.label_checksums
JOIN spellings USING (spelling)
ANTI JOIN lone_labels USING (label_id)
WHERE $anew OR is_near OR is_new OR (is_touched AND labels > 1);

-- The journals that this load leaves as they are.
CREATE OR REPLACE TEMP TABLE settled_journals AS
SELECT DISTINCT journal_id
FROM label_roles
ANTI JOIN chosen_labels USING (label_id)
WHERE journal_id IS NOT NULL;

DROP TABLE spellings;
DROP TABLE label_keys;
