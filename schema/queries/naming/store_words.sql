-- Replaces the modules' words.
DELETE FROM internal.module_words;

INSERT INTO internal.module_words
SELECT
    unnest($period::INTEGER[]),
    unnest($group::INTEGER[]),
    unnest($position::INTEGER[]),
    unnest($word::VARCHAR[]),
    unnest($articles::INTEGER[]),
    unnest($in_name::BOOLEAN[]);
