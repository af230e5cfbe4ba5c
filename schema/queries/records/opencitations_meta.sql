-- Stores the Meta rows of file_rows: (id, pub_date, venue) and their details, which it leaves in
-- new_details for `store_details.sql`. A work is known by its OMID if it has one.
CREATE OR REPLACE TEMP TABLE meta_rows AS
SELECT
    $earlier + row_number() OVER () AS record,
    list_transform(
        regexp_extract_all(lower(entry.first), '[^\s\pZ]+'),
        lambda id: CASE WHEN starts_with(id, '10.') THEN 'doi:' || id ELSE id END
    ) AS identifiers,
    dates.year,
    venues.label_id,
    entry.title,
    entry.author,
    entry.type,
    entry.publisher
FROM file_rows AS entry
JOIN read_dates AS dates ON dates.text = entry.second
LEFT JOIN read_venues AS venues ON venues.text::VARCHAR = entry.third
WHERE regexp_matches(entry.first, '\S');

INSERT INTO internal.records
SELECT
    $source_id,
    record,
    coalesce(
        list_min(list_filter(identifiers, lambda id: starts_with(id, 'omid:'))),
        list_min(identifiers)
    ),
    ((year IS NOT NULL)::INTEGER + (label_id IS NOT NULL)::INTEGER)::VARCHAR,
    year,
    label_id,
    0,
    coalesce(list_min(list_filter(identifiers, lambda id: starts_with(id, 'doi:10.')))[5:], '')
FROM meta_rows;

INSERT INTO internal.record_identifiers
SELECT $source_id, record, unnest(identifiers)
FROM meta_rows;

-- Names are followed by their ids in brackets.
CREATE OR REPLACE TEMP TABLE new_details AS
SELECT
    $source_id AS source_id,
    record,
    title::VARCHAR AS title,
    trim(regexp_replace(author::VARCHAR, '[,\pZ]*(\[[^\]]*\])?\pZ*(;\pZ*|$)', ';', 'g'), '; ') AS authors,
    type::VARCHAR AS type,
    trim(regexp_extract(publisher::VARCHAR, '^[^;\[]*')) AS publisher,
    '' AS id,
    '' AS full_names,
    '' AS abstract,
    '' AS countries,
    NULL::INTEGER AS cited_by,
    false AS retracted,
    '' AS keywords,
    '' AS index_terms,
    false AS given_name_first
FROM meta_rows;

DROP TABLE meta_rows;
