-- One row per work in a JSON file, written to $target. A document is a work or a page of them.
COPY (
    WITH documents AS (
        SELECT
            coalesce(
                results,
                [{
                    'id': id,
                    'doi': doi,
                    'publication_year': publication_year,
                    'updated_date': updated_date,
                    -- openalexR flattens the source into fields of the work.
                    'primary_location': coalesce(
                        primary_location,
                        {'source': {
                            'id': coalesce(source_id, so_id),
                            'display_name': coalesce(source_display_name, so),
                            'issn_l': issn_l,
                            'issn': NULL,
                            'type': NULL,
                            'host_organization_name': host_organization_name
                        }}
                    ),
                    'referenced_works': referenced_works,
                    'referenced_works_count': referenced_works_count,
                    'title': title,
                    'display_name': display_name,
                    'type': type,
                    'authorships': authorships,
                    'keywords': keywords,
                    'topics': topics,
                    'abstract_inverted_index': abstract_inverted_index,
                    'abstract': abstract,
                    'cited_by_count': cited_by_count,
                    'is_retracted': is_retracted
                }]
            ) AS works,
            try_cast(meta ->> 'count' AS UINTEGER) AS found
        FROM read_json(
            $path,
            format = $layout,
            records = true,
            compression = 'uncompressed',
            hive_partitioning = false,
            maximum_object_size = $largest,
            columns = {
                'id': 'VARCHAR',
                'doi': 'VARCHAR',
                'publication_year': 'VARCHAR',
                'updated_date': 'VARCHAR',
                'primary_location': 'STRUCT(source STRUCT(
                    id VARCHAR, display_name VARCHAR, issn_l VARCHAR, issn JSON, type VARCHAR,
                    host_organization_name VARCHAR
                ))',
                'source_id': 'VARCHAR',
                'so_id': 'VARCHAR',
                'source_display_name': 'VARCHAR',
                'so': 'VARCHAR',
                'issn_l': 'VARCHAR',
                'host_organization_name': 'VARCHAR',
                'meta': 'JSON',
                'title': 'VARCHAR',
                'display_name': 'VARCHAR',
                'type': 'VARCHAR',
                'authorships': 'JSON',
                'keywords': 'JSON',
                'topics': 'JSON',
                'abstract_inverted_index': 'JSON',
                'abstract': 'VARCHAR',
                'cited_by_count': 'VARCHAR',
                'is_retracted': 'VARCHAR',
                'referenced_works': 'VARCHAR[]',
                'referenced_works_count': 'VARCHAR',
                'results': 'STRUCT(
                    id VARCHAR,
                    doi VARCHAR,
                    publication_year VARCHAR,
                    updated_date VARCHAR,
                    primary_location STRUCT(source STRUCT(
                        id VARCHAR, display_name VARCHAR, issn_l VARCHAR, issn JSON, type VARCHAR,
                        host_organization_name VARCHAR
                    )),
                    referenced_works VARCHAR[],
                    referenced_works_count VARCHAR,
                    title VARCHAR,
                    display_name VARCHAR,
                    type VARCHAR,
                    authorships JSON,
                    keywords JSON,
                    topics JSON,
                    abstract_inverted_index JSON,
                    abstract VARCHAR,
                    cited_by_count VARCHAR,
                    is_retracted VARCHAR
                )[]'
            }
        )
    ),
    listed AS (
        SELECT unnest(works) AS entry, found FROM documents
    ),
    described AS (
        SELECT
            entry,
            found,
            trim(coalesce(entry.primary_location.source.id, '')) AS source,
            trim(coalesce(entry.primary_location.source.display_name, '')) AS name,
            concat(entry.primary_location.source.issn_l, ' ', entry.primary_location.source.issn)
                AS issns,
            coalesce(entry.primary_location.source.type, '') AS kind,
            ' ' || translate(lower(coalesce(entry.title, entry.display_name)), ':,.?', '    ') || ' '
                AS title_words,
            from_json(
                entry.authorships,
                '[{"author": {"id": "VARCHAR", "display_name": "VARCHAR"}, "raw_author_name": "VARCHAR", "countries": ["VARCHAR"]}]'
            ) AS authorships,
            -- Each word with its places. The snapshot's Parquet has this JSON as a text.
            from_json(
                CASE
                    WHEN starts_with(entry.abstract_inverted_index, '"') THEN try_cast(entry.abstract_inverted_index ->> '$' AS JSON)
                    ELSE entry.abstract_inverted_index
                END,
                '"MAP(VARCHAR, INTEGER[])"'
            ) AS words
        FROM listed
    )
    SELECT
        coalesce(upper(parse_filename(entry.id, 'forward_slash')), error('a work has no id')) AS work,
        replace(coalesce(entry.updated_date, ''), ' ', 'T') AS version,
        CASE
            WHEN try_cast(entry.publication_year AS INTEGER) BETWEEN 1000 AND 2199
                THEN try_cast(entry.publication_year AS INTEGER)
        END AS year,
        found,
        source,
        name,
        issns,
        kind,
        concat_ws(chr(9), source, issns, name, kind) AS source_key,
        regexp_extract(lower(coalesce(entry.doi, '')), '10\.[0-9.]+/\S+') AS doi,
        len(coalesce(entry.referenced_works, [])) AS listed,
        coalesce(entry.referenced_works_count, '') AS stated,
        list_distinct(
            list_transform(
                coalesce(entry.referenced_works, []),
                lambda id: upper(parse_filename(id, 'forward_slash'))
            )
        ) AS cited_works,
        trim(coalesce(entry.title, entry.display_name, '')) AS title,
        coalesce(array_to_string([
            CASE
                -- These two stand for every author who is unknown or deleted.
                WHEN regexp_matches(one.author.id, 'A(9999999999|5317838346)$') THEN ''
                ELSE replace(trim(coalesce(one.author.display_name, one.raw_author_name, '')), ';', ',')
            END
            FOR one IN authorships
        ], ';'), '') AS authors,
        coalesce(array_to_string(list_sort(list_distinct([
            nullif(regexp_extract(upper(code), '\b[A-Z]{2}\b'), '')
            FOR code IN flatten([one.countries FOR one IN authorships])
        ])), ';'), '') AS countries,
        coalesce(
            array_to_string([
                placed[2] FOR placed IN list_sort(flatten([
                    [(place, word.key) FOR place IN word.value] FOR word IN map_entries(words)
                ]))
            ], ' '),
            entry.abstract,
            ''
        ) AS abstract,
        try_cast(entry.cited_by_count AS INTEGER) AS cited_by,
        coalesce(try_cast(entry.is_retracted AS BOOLEAN), false) AS retracted,
        coalesce(entry.type, '') AS type,
        coalesce(entry.primary_location.source.host_organization_name, '') AS publisher,
        coalesce(
            array_to_string(
                list_concat(
                    -- A machine assigned these. Unless the title has it, a keyword goes if it is
                    -- unsure, a whole discipline, or in a guessed sense: `Quarter (Canadian coin)`.
                    [
                        keyword.display_name
                        FOR keyword IN from_json(
                            entry.keywords, '[{"display_name": "VARCHAR", "score": "DOUBLE"}]'
                        )
                        IF contains(title_words, ' ' || lower(keyword.display_name) || ' ')
                            OR coalesce(keyword.score, 1) >= 0.5
                            AND NOT regexp_full_match(
                                keyword.display_name,
                                '.* \(.*\)|Art|Biology|Business|Chemistry|Economics|Engineering|Geography'
                                || '|Geology|History|Mathematics|Medicine|Philosophy|Physics|Psychology'
                                || '|Sociology|(Computer|Environmental|Materials|Political) science'
                            )
                    ],
                    json_extract_string(entry.topics, '$[*].display_name')
                ),
                ';'
            ),
            ''
        ) AS index_terms
    FROM described
) TO $target (FORMAT parquet, ROW_GROUP_SIZE 20000);
