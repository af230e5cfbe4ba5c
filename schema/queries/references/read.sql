-- One row per reference in `unread`. Its key is
-- surname|initial|year|volume|page|source|title|DOI|id, with nothing for what it lacks.

CREATE OR REPLACE TEMP MACRO unpadded(number) AS
    CASE WHEN starts_with(number, '0') THEN ltrim(number, '0') ELSE lower(number) END;

-- Where Scopus gives a title and no source, the title is that of a book.
CREATE OR REPLACE TEMP VIEW fields AS
SELECT
    spelling,
    text,
    author,
    coalesce(year::VARCHAR, '') AS year,
    CASE WHEN source = '' THEN title ELSE source END AS source,
    CASE WHEN unread.source = '' THEN '' ELSE title END AS title,
    unpadded(volume) AS volume,
    unpadded(page) AS page,
    doi,
    id
FROM unread;

-- One row per first author. The surname is the first word with its particles, run together, since
-- `van der Merwe NJ` is also `VANDERMERWE NJ`, and `Doe Jane A.` cannot be told from two surnames.
CREATE OR REPLACE TEMP TABLE first_authors AS
WITH authors AS (
    SELECT
        author,
        regexp_matches(
            lower(author),
            ' (commission|nations|bank|union|team|council|agency|institute|association|organi[sz]ation'
            || '|society|ministry|department|office|bureau|committee|government|forum|group|of|for)\b'
        ) AS is_body
    FROM (SELECT DISTINCT author FROM fields)
    WHERE NOT regexp_full_match(lower(author), '\PL*(anon|anonymous|undefined)?\PL*')
),
parted AS (
    SELECT
        author,
        CASE
            WHEN is_body THEN author
            WHEN regexp_matches(author, '^\S{1,5} \S\S') THEN regexp_extract(
                author,
                '^((?i:(?:van|von|der|den|de|del|della|di|da|dos|du|la|le|el|al|ter|ten|st\.?) )+'
                || '(?:\S*\p{Ll}\S*|[^\s.]{4,})|\S+)'
            )
            ELSE string_split(author, ' ')[1]
        END AS surname,
        CASE
            WHEN is_body THEN author
            WHEN regexp_matches(author, '\p{Ll} \p{Lu}{1,3}$') THEN regexp_replace(author, ' \S+$', '')
            WHEN surname <> upper(surname) OR surname = author THEN rtrim(surname, '.')
            ELSE surname[1] || lower(surname[2:])
        END AS shown
    FROM authors
)
SELECT
    internal.fingerprint(author) AS name,
    left(shown, 60) AS shown,
    regexp_replace(internal.folded(surname), '[^\pL\pM]+', '', 'g') AS surname,
    regexp_extract(internal.folded(substr(author, length(surname) + 1)), '\pL') AS initial
FROM parted;

-- One row per source or title: its first words, without those that abbreviations leave out.
CREATE OR REPLACE TEMP TABLE beginnings AS
SELECT
    internal.fingerprint(text) AS name,
    is_title,
    CASE WHEN length(text) > 40 THEN left(text, 39) || '…' ELSE text END AS hint,
    array_to_string(
        list_filter(
            string_split(
                CASE
                    WHEN regexp_full_match(text, '[A-Za-z0-9 ]*') THEN lower(text)
                    ELSE regexp_replace(internal.folded(text), '[^\pL\pM\pN]+', ' ', 'g')
                END,
                ' '
            ),
            lambda word: word NOT IN (
                '', 'a', 'an', 'the', 'of', 'and', 'in', 'on', 'for', 'to', 'at', 'from', 'with', 's',
                'de', 'des', 'du', 'la', 'le', 'les', 'et', 'der', 'die', 'das', 'und', 'y', 'el', 'en'
            )
        )[:8],
        ' '
    ).replace('handbook', 'hdb').replace('national', 'natl').replace('internatl', 'international') AS words,
    regexp_full_match(
        words,
        '((arxiv|biorxiv|medrxiv|ssrn|preprint|corr|press|unpub|unpublished|pers|personal'
        || '|communication|undefined|us|u|patent) ?)*'
    ) AS is_placeholder
FROM (
    SELECT DISTINCT source AS text, false AS is_title FROM fields
    UNION ALL
    SELECT DISTINCT title, true FROM fields
);

CREATE OR REPLACE TEMP VIEW readings AS
SELECT
    spelling,
    fields.text,
    CASE
        -- Without these a reference may be any of many works.
        WHEN doi <> '' OR id <> '' OR (
            year <> ''
            AND (surname IS NOT NULL OR (volume <> '' AND page <> '') OR concat(title.words, ' ', source.words) LIKE '%_ _% _%')
            AND (
                (volume <> '' AND page <> '')
                OR fields.title <> ''
                OR NOT source.is_placeholder
            )
        )
        THEN concat_ws(
            '|', coalesce(surname, ''), coalesce(initial, ''), year, replace(volume, '|', ''), page,
            source.words, title.words, doi, replace(id, '|', '')
        )
    END AS key,
    CASE
        WHEN shown IS NOT NULL THEN concat_ws(' ', shown, nullif(year, ''))
        WHEN doi <> '' THEN doi
        WHEN id <> '' THEN id
        ELSE coalesce(nullif(title.hint, ''), source.hint) || ' ' || year
    END AS label,
    coalesce(nullif(source.hint, ''), nullif(doi, ''), id) AS hint
FROM fields
LEFT JOIN first_authors ON first_authors.name = internal.fingerprint(author)
JOIN (FROM beginnings WHERE NOT is_title) AS source ON source.name = internal.fingerprint(fields.source)
JOIN (FROM beginnings WHERE is_title) AS title ON title.name = internal.fingerprint(fields.title);
