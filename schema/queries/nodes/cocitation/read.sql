-- One row per reference in `unread`. Its key is
-- surname|initial|year|volume|page|source|title|DOI|id, with nothing for what it lacks.

-- Scopus writes a year in brackets, and Web of Science between commas.
CREATE OR REPLACE TEMP MACRO is_scopus(text) AS
    CASE
        WHEN NOT contains(text, '(') THEN false
        WHEN regexp_matches(text, '^([^,]*, ){0,2}\d{4}, ') THEN false
        ELSE regexp_matches(text, '(^|[ ,])\([12]\d{3}\)')
    END;

-- Of several, the one given most often. A DOI without a digit after its slash was cut short.
CREATE OR REPLACE TEMP MACRO doi_in(text) AS
    regexp_extract_all(lower(text), '\b10\.\d{4,9}/[^\s,|]*\d(?:[^\s,|]*[^\s,|.;\]])?').list_mode();

CREATE OR REPLACE TEMP MACRO unpadded(number) AS
    CASE WHEN starts_with(number, '0') THEN ltrim(number, '0') ELSE lower(number) END;

CREATE OR REPLACE TEMP MACRO folded(text) AS
    CASE
        WHEN strlen(text) = length(text) THEN lower(text)
        ELSE translate(replace(lower(strip_accents(text)), 'ß', 'ss'), 'øłđı', 'oldi')
    END;

CREATE OR REPLACE TEMP TABLE fields AS
WITH styled AS MATERIALIZED (
    SELECT
        text,
        is_scopus(text) AS scopus,
        CASE WHEN contains(text, ', ID ') THEN string_split(text, ', ID ') ELSE [text] END AS around_id,
        string_split(around_id[1], ', DOI ') AS around_doi
    FROM unread
),
-- `Doe J, 2011, J EX, V3, P14, DOI 10.1/x`. The author may be missing, or hold a comma.
wos_split AS (
    SELECT text, around_id[2] AS id, around_doi[2] AS doi, string_split(around_doi[1], ', ') AS parts
    FROM styled
    WHERE NOT scopus
),
wos_parts AS (
    SELECT
        *,
        CASE
            WHEN regexp_full_match(parts[2], '[12]\d{3}') THEN 2
            WHEN regexp_full_match(parts[1], '[12]\d{3}') THEN 1
            WHEN regexp_full_match(parts[3], '[12]\d{3}') THEN 3
        END AS at_year,
        regexp_full_match(parts[-1], '[Pp][A-Za-z]{0,2}\d\w*')::INTEGER AS has_page,
        regexp_full_match(parts[-1 - has_page], '[Vv]([A-Z]?\d.*|[IVXL]+)')::INTEGER AS has_volume
    FROM wos_split
),
-- `Doe J., Roe K., Title, J Ex, 3, 2, pp. 14-20, (2011)`, where the authors may be one
-- `Doe, Jane A.`, or `Doe, J., Roe, K., Title (2011) J Ex, 3 (2), pp. 14-20. , Publisher`.
scopus_authors AS (
    SELECT
        text,
        regexp_extract(
            text,
            '^(?:(?:[^,;:()\d]+,? (?:-?\p{Lu}\p{Ll}?\. ?)+(?:,? ?(?:Jr|Sr|II+)\.?)?|[Ee]t al\.?)[,;] )+'
            || '|^[^,;:()\d]+, \p{Lu}[^\s,:]*(?: \p{Lu}[^\s,:]*){0,3}, '
        ) AS authors
    FROM styled
    WHERE scopus
),
scopus_years AS (
    SELECT
        *,
        unnest(regexp_extract(
            text[length(authors) + 1:], '^(.*)\(([12]\d{3})\)(\.?$|[ ,].*)', ['before', 'year', 'after']
        ))
    FROM scopus_authors
),
scopus_rest AS (
    SELECT
        *,
        regexp_replace(rtrim(before, ', ') || ', ' || trim(after), '[,.] ,.*|[,. ]*$', '') AS rest
    FROM scopus_years
),
scopus_parts AS (
    SELECT
        *,
        unnest(regexp_extract(
            regexp_replace(rest, ', (pp?\.|art\. no).*', ''),
            '^(.*?)(?:, (\d+)(?:\W[^,]{0,12})?(?:, [^,]*\d[^,]*)?)?$',
            ['names', 'volume']
        ))
    FROM scopus_rest
),
parted (text, author, year, volume, page, source, title, doi, id) AS (
    SELECT
        text,
        CASE at_year WHEN 2 THEN parts[1] WHEN 3 THEN parts[1] || ' ' || parts[2] ELSE '' END,
        coalesce(parts[at_year], ''),
        CASE WHEN has_volume = 1 THEN substr(parts[-1 - has_page], 2) ELSE '' END,
        CASE WHEN has_page = 1 THEN substr(parts[-1], 2) ELSE '' END,
        CASE WHEN at_year < len(parts) - has_page - has_volume THEN parts[at_year + 1] ELSE '' END,
        '',
        doi,
        id
    FROM wos_parts
    UNION ALL
    SELECT
        text,
        regexp_replace(authors, '^([^,;]*?)(?: -?(\p{Lu})\p{Ll}?\.|, (\pL)).*', '\1 \2\3'),
        year,
        volume,
        regexp_extract(rest, ', pp?\. ([A-Za-z]{0,2}\d+)', 1),
        split_part(names, ', ', -1),
        array_to_string(string_split(names, ', ')[:-2], ' '),
        NULL,
        NULL
    FROM scopus_parts
)
SELECT
    * REPLACE (
        unpadded(volume) AS volume,
        unpadded(page) AS page,
        CASE
            WHEN regexp_full_match(doi, '10\.\d{4,9}/[^\s,|]*\d') THEN lower(doi)
            WHEN contains(text, '10.') THEN coalesce(doi_in(text), '')
            ELSE ''
        END AS doi,
        CASE WHEN regexp_full_match(text, 'W\d+') THEN text ELSE coalesce(id, '') END AS id
    )
FROM parted;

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
    author,
    left(shown, 60) AS shown,
    regexp_replace(folded(surname), '\PL+', '', 'g') AS surname,
    regexp_extract(folded(substr(author, length(surname) + 1)), '\pL') AS initial
FROM parted;

-- One row per source or title: its first words, without those that abbreviations leave out.
CREATE OR REPLACE TEMP TABLE beginnings AS
SELECT
    fingerprint(text) AS name,
    is_title,
    CASE WHEN length(text) > 40 THEN left(text, 39) || '…' ELSE text END AS hint,
    array_to_string(
        list_filter(
            string_split(
                CASE
                    WHEN regexp_full_match(text, '[A-Za-z0-9 ]*') THEN lower(text)
                    ELSE regexp_replace(folded(text), '[^\pL\pN]+', ' ', 'g')
                END,
                ' '
            ),
            lambda word: word NOT IN (
                '', 'a', 'an', 'the', 'of', 'and', 'in', 'on', 'for', 'to', 'at', 'from', 'with', 's',
                'de', 'des', 'du', 'la', 'le', 'les', 'et', 'der', 'die', 'das', 'und', 'y', 'el', 'en'
            )
        )[:8],
        ' '
    ).replace('handbook', 'hdb').replace('national', 'natl').replace('internatl', 'international') AS words
FROM (
    SELECT DISTINCT source AS text, false AS is_title FROM fields
    UNION ALL
    SELECT DISTINCT title, true FROM fields
);

CREATE OR REPLACE TEMP VIEW readings AS
SELECT
    text,
    CASE
        -- Without these a reference may be any of many works.
        WHEN doi <> '' OR id <> '' OR (
            surname IS NOT NULL
            AND (
                (volume <> '' AND page <> '')
                OR title <> ''
                OR NOT regexp_full_match(
                    source.words,
                    '((arxiv|biorxiv|medrxiv|ssrn|preprint|corr|press|unpub|unpublished|pers|personal'
                    || '|communication|undefined|us|u|patent) ?)*'
                )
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
        ELSE id
    END AS label,
    coalesce(nullif(source.hint, ''), nullif(doi, ''), id) AS hint
FROM fields
LEFT JOIN first_authors USING (author)
JOIN (FROM beginnings WHERE NOT is_title) AS source ON source.name = fingerprint(fields.source)
JOIN (FROM beginnings WHERE is_title) AS title ON title.name = fingerprint(fields.title);
