-- Notes that each of the thesaurus's $names meant the spelling at one of $positions.
DELETE FROM internal.thesaurus_meanings;

INSERT INTO internal.thesaurus_meanings
SELECT name, spelling
FROM (SELECT unnest($names::VARCHAR[]) AS name, unnest($positions::INTEGER[]) AS position)
JOIN grouped USING (position);
