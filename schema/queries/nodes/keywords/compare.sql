-- How keywords are compared.

-- What a word and its plural share, which need not be a word: `axe` and `axes` give `ax`.
CREATE OR REPLACE TEMP MACRO stem(word) AS
    CASE
        WHEN NOT (ends_with(word, 's') OR ends_with(word, 'e')) THEN word
        WHEN word IN ('aids', 'news', 'sars', 'mers', 'means') THEN word
        WHEN regexp_matches(word, '(ly|.the|gno)ses$') THEN word[:-3] || 'is'
        WHEN regexp_matches(word, '..ies?$') THEN regexp_replace(word, 'ies?$', 'y')
        WHEN regexp_matches(word, '(ss|x|ch|sh|.us)es?$') THEN regexp_replace(word, 'es?$', '')
        WHEN regexp_matches(word, '..[^siu]s$') THEN word[:-2]
        ELSE word
    END;

-- What British and American spellings share. Short words are left alone: `four` is not `for`.
CREATE OR REPLACE TEMP MACRO americanised(word) AS
    CASE
        WHEN length(word) < 5 OR NOT regexp_matches(word, '[ao]e|our|[iy]s[aei]|ll[ei]|re$|tef|agei') THEN word
        ELSE word
            .regexp_replace('[ao]e([a-z]{3})', 'e\1', 'g')
            .regexp_replace('([a-z]{2})our', '\1or')
            .regexp_replace('(...[iy])s(e|ed|er|ing|ation|ational)$', '\1z\2')
            .regexp_replace('(...[ae])ll(ed|er|ing)$', '\1l\2')
            .regexp_replace('(cent|fib|lit|met|theat)re$', '\1er')
            .replace('artefact', 'artifact')
            .replace('ageing', 'aging')
    END;

-- C++, C# and the point in 4.0 stay. The plural of an acronym shows in its case, as in EVs.
CREATE OR REPLACE TEMP MACRO words_of(text) AS
    list_transform(
        regexp_extract_all(
            regexp_replace(text, '(\p{Lu}{2})s\b|[''’]s\b', '\1', 'g')
                .strip_accents().lower().replace('&', ' and '),
            '[\pL\pM\pN]+(?:\.\d+)*(?:[+#]+\B)?'
        ),
        lambda word: americanised(stem(word))
    );

CREATE OR REPLACE TEMP MACRO phrase_of(text) AS array_to_string(words_of(text), ' ');

-- Its letters start the long form, and come in it in order.
CREATE OR REPLACE TEMP MACRO is_acronym(short, long) AS
    length(replace(short, ' ', '')) BETWEEN 2 AND 8
    AND length(long) > 2 * length(short)
    AND long LIKE regexp_replace(replace(short, ' ', ''), '(.)', '\1%', 'g');

-- `block chain` is `blockchain`.
CREATE OR REPLACE TEMP MACRO run_together(key) AS replace(split_part(key, '|', 1), ' ', '');

CREATE OR REPLACE TEMP MACRO handles_of(key) AS [run_together(key)];
