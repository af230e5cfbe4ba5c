-- Stores new_details, which has one row per record. Its lists are parted by semicolons.
INSERT INTO internal.record_details BY NAME
WITH names AS (
    SELECT
        first_author,
        given_name_first,
        regexp_replace(
            internal.folded(first_author),
            '[''’]| *\([0-9]*\)|,? +(jr|sr|iii)\b\.?', '', 'g'
        ) AS name
    FROM (SELECT DISTINCT split_part(authors::VARCHAR, ';', 1) AS first_author, given_name_first FROM new_details)
    WHERE NOT regexp_full_match(
        lower(first_author),
        '\W*(anon(ymous|ym)?( ?,? ?a)?|unknown( author)?|no authors?( .*)?|(null|deleted)( author.*)?'
        || '|n/?a( ?,? ?na?)?|none|undefined|et al)?\W*'
    )
),
-- `Doe, JA`, `Doe J.A.`, `DOE JA` and `Jane A. Doe`.
parted AS (
    SELECT
        first_author,
        given_name_first,
        CASE
            WHEN contains(name, ',') THEN regexp_extract(name, '^([^,]*),(.*)', ['surname', 'given'])
            WHEN given_name_first THEN {'surname': name, 'given': regexp_extract(name, '^\S+ ')}
            ELSE regexp_extract(name, '^(.*?)((?: -?\pL\.\S*)+| \S+)?$', ['surname', 'given'])
        END AS part
    FROM names
),
-- Databases disagree on where a surname starts, and on middle initials.
author_keys AS (
    SELECT
        first_author,
        given_name_first,
        trim(
            regexp_extract(part.surname, '([\pL\pM]+)\PL*$', 1) || ' ' || regexp_extract(part.given, '\pL')
        ) AS author_key
    FROM parted
)
SELECT
    source_id,
    record,
    title,
    split_part(authors::VARCHAR, ';', 1) AS first_author,
    coalesce(author_key, '') AS author_key,
    type,
    publisher,
    nullif(id::VARCHAR, '') AS id,
    nullif(abstract::VARCHAR, '') AS abstract,
    CASE WHEN author_key IS NOT NULL OR contains(authors::VARCHAR, ';') THEN string_split(authors::VARCHAR, ';') END AS authors,
    string_split(nullif(full_names::VARCHAR, ''), ';') AS full_names,
    string_split(nullif(countries::VARCHAR, ''), ';') AS countries,
    cited_by,
    -- Databases are late to change the type, and publishers mark the title. "Retraction of the eyelid" is no notice.
    retracted::BOOLEAN OR contains(lower(type::VARCHAR), 'retract') OR regexp_matches(
        lower(title::VARCHAR),
        '^\W*(retracted( article| chapter| paper)?|(editorial |erratum: )?retraction( note| notice)?( to| for| of)?) ?[:\]]'
        || '|^\W*((notice|statement) of retraction|retraction (notice|note|statement)\b|retraction\W*$)'
        || '|\((retracted article|retraction of vol)\b'
    ) AS retracted
FROM new_details AS entry
LEFT JOIN author_keys AS known
    ON known.first_author = split_part(entry.authors::VARCHAR, ';', 1)
    AND known.given_name_first = entry.given_name_first;

INSERT INTO internal.record_keywords
WITH listed (source_id, record, keyword, by_author) AS (
    SELECT source_id, record, unnest(string_split(keywords::VARCHAR, ';')), true FROM new_details
    UNION ALL
    SELECT source_id, record, unnest(string_split(index_terms::VARCHAR, ';')), false FROM new_details
)
SELECT DISTINCT source_id, record, trim(keyword), by_author
FROM listed
WHERE trim(keyword) <> '';
