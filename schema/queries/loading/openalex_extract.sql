-- One row a work in a JSON file, written to $works. A document is a work or a page of them.
COPY (
    WITH documents AS (
        SELECT
            coalesce(
                results,
                [{
                    'id': id,
                    'publication_year': publication_year,
                    'updated_date': updated_date,
                    'primary_location': primary_location,
                    'referenced_works': referenced_works
                }]
            ) AS works
        FROM read_json(
            $path,
            format = $layout,
            records = true,
            compression = 'uncompressed',
            hive_partitioning = false,
            maximum_object_size = $largest,
            columns = {
                'id': 'VARCHAR',
                'publication_year': 'VARCHAR',
                'updated_date': 'VARCHAR',
                'primary_location': 'STRUCT(source STRUCT(
                    id VARCHAR, display_name VARCHAR, issn_l VARCHAR, issn JSON, type VARCHAR
                ))',
                'referenced_works': 'VARCHAR[]',
                'results': 'STRUCT(
                    id VARCHAR,
                    publication_year VARCHAR,
                    updated_date VARCHAR,
                    primary_location STRUCT(source STRUCT(
                        id VARCHAR, display_name VARCHAR, issn_l VARCHAR, issn JSON, type VARCHAR
                    )),
                    referenced_works VARCHAR[]
                )[]'
            }
        )
    ),
    listed AS (
        SELECT unnest(works) AS entry FROM documents
    ),
    described AS (
        SELECT
            entry,
            trim(coalesce(entry.primary_location.source.id, '')) AS source,
            trim(coalesce(entry.primary_location.source.display_name, '')) AS name,
            concat(entry.primary_location.source.issn_l, ' ', entry.primary_location.source.issn)
                AS issns,
            NOT regexp_matches(
                lower(coalesce(entry.primary_location.source.type, '')),
                'repository|ebook|metadata|catalog|registry'
            ) AS is_periodical
        FROM listed
    )
    SELECT
        coalesce(upper(parse_filename(entry.id, 'forward_slash')), error('a work has no id')) AS work,
        replace(coalesce(entry.updated_date, ''), ' ', 'T') AS version,
        CASE
            WHEN try_cast(entry.publication_year AS INTEGER) BETWEEN 1000 AND 2199
                THEN try_cast(entry.publication_year AS INTEGER)
        END AS year,
        source,
        name,
        issns,
        CASE WHEN is_periodical AND source || name <> '' THEN concat_ws(' ', source, issns, name) END
            AS source_key,
        list_distinct(
            list_transform(
                coalesce(entry.referenced_works, []),
                lambda id: upper(parse_filename(id, 'forward_slash'))
            )
        ) AS cited_works
    FROM described
) TO $works (FORMAT parquet, ROW_GROUP_SIZE 20000);
