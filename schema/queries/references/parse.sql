-- One row per text of `unparsed`, with the columns of `new_references`. Those in `given_parts`
-- were taken apart as their file was read. The others are as Web of Science writes them:
-- `Doe J, 2011, J EX RES, V3, P14, DOI 10.1/x`, where the author may be missing or hold a comma.

CREATE OR REPLACE TEMP MACRO is_year(part) AS strlen(part) = 4 AND regexp_full_match(part, '(1\d|2[01])\d\d');

CREATE OR REPLACE TEMP MACRO is_locator(part) AS
    regexp_full_match(part, '(?i)V\d+\w?|P[A-Z]?\d+|(DOI|ARTN|UNSP|PII) .*');

-- A title that is written out may hold commas, so it runs on to the first part like these.
CREATE OR REPLACE TEMP MACRO follows_source(part) AS
    regexp_matches(part, '(?i)\d|^([VP]([IVXLC]+|\w?))?$|^(DOI|ARTN|UNSP|PII|VSUPP|IN PRESS|PATENT)');

-- Of several, the one given most often. A DOI without a digit after its slash was cut short.
CREATE OR REPLACE TEMP MACRO doi_in(text) AS CASE
    WHEN NOT contains(text, '10.') THEN ''
    ELSE coalesce(regexp_extract_all(lower(text), '\b10\.\d{4,9}/[^\s,|]*\d(?:[^\s,|]*[^\s,|.;\]])?').list_mode(), '')
END;

CREATE OR REPLACE TEMP VIEW parsed AS
WITH texts AS MATERIALIZED (
    SELECT spelling, unparsed.text, given.* EXCLUDE (text)
    FROM unparsed
    LEFT JOIN given_parts AS given ON given.text::VARCHAR = unparsed.text
),
split AS (
    SELECT
        spelling,
        text,
        string_split(
            CASE
                WHEN regexp_matches(text, ',[^ ]| ,|  ') THEN regexp_replace(text, ' *, *', ', ', 'g')
                ELSE text
            END,
            ', DOI '
        ) AS around_doi,
        string_split(around_doi[1], ', ') AS parts
    FROM texts
    WHERE lead IS NULL
),
placed AS (
    SELECT
        *,
        CASE
            WHEN is_year(parts[1]) THEN 1
            WHEN is_year(parts[2]) THEN 2
            ELSE list_position([is_year(part) OR is_locator(part) FOR part IN parts[2:]], true) + 1
        END AS first_number,
        CASE WHEN is_year(parts[first_number]) THEN first_number END AS at_year,
        regexp_full_match(parts[-1], '[Pp][A-Za-z]{0,2}\d\w*')::INTEGER AS has_page,
        regexp_full_match(parts[-1 - has_page], '[Vv]([A-Z]?\d.*|[IVXL]+)')::INTEGER AS has_volume
    FROM split
),
-- Scopus: `Doe J., Roe K., Title, `, `Doe, Jane A., Title, ` or `Doe, J., Roe, K., Title `.
led AS (
    SELECT
        *,
        CASE WHEN NOT by_doi::BOOLEAN THEN regexp_extract(
            lead::VARCHAR,
            '^(?:(?:[^,;:()\d]+,? (?:-?\p{Lu}\p{Ll}?\. ?)+(?:,? ?(?:Jr|Sr|II+)\.?)?|[Ee]t al\.?)[,;] )+'
            || '|^[^,;:()\d]+, \p{Lu}[^\s,:]*(?: \p{Lu}[^\s,:]*){0,3}, '
        ) END AS authors
    FROM texts
    WHERE lead IS NOT NULL
)
SELECT
    spelling,
    text,
    CASE at_year WHEN 2 THEN parts[1] WHEN 3 THEN parts[1] || ' ' || parts[2] ELSE '' END AS author,
    parts[at_year]::SMALLINT AS year,
    CASE
        WHEN at_year IS NULL OR at_year = len(parts) OR is_locator(parts[at_year + 1]) THEN ''
        WHEN len(parts) <= at_year + 1 + has_page + has_volume THEN parts[at_year + 1]
        ELSE array_to_string(
            parts[at_year + 1:coalesce(
                at_year + list_position([follows_source(part) FOR part IN parts[at_year + 2:]], true), len(parts)
            )],
            ', '
        )
    END AS source,
    '' AS title,
    CASE WHEN has_volume = 1 THEN substr(parts[-1 - has_page], 2) ELSE '' END AS volume,
    CASE WHEN has_page = 1 THEN substr(parts[-1], 2) ELSE '' END AS page,
    CASE
        WHEN regexp_full_match(around_doi[2], '10\.\d{4,9}/[^\s,|]*\d') THEN lower(around_doi[2])
        ELSE doi_in(text)
    END AS doi,
    '' AS context,
    false AS like_book,
    false AS by_doi
FROM placed
UNION ALL
SELECT
    spelling,
    text,
    coalesce(regexp_replace(authors, '^([^,;]*?)(?: -?(\p{Lu})\p{Ll}?\.|, (\pL)).*', '\1 \2\3'), lead::VARCHAR),
    year::SMALLINT,
    source::VARCHAR,
    coalesce(trim(substr(lead::VARCHAR, length(authors) + 1), ', '), ''),
    volume::VARCHAR,
    page::VARCHAR,
    CASE WHEN by_doi::BOOLEAN THEN doi::VARCHAR ELSE doi_in(text) END,
    context::VARCHAR,
    like_book::BOOLEAN,
    by_doi::BOOLEAN
FROM led;
