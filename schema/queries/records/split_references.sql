-- Takes apart the new references that Web of Science wrote, if they have the usual shape:
-- `Doe J, 2011, J EX RES, V3`. Returns the distinct others, which need a closer look.
CREATE OR REPLACE TEMP TABLE split_references AS
WITH written AS (
    SELECT
        source_id,
        record,
        text,
        regexp_extract(
            text,
            '^[^,0-9]*, (1[0-9]{3}|2[01][0-9]{2}), (\w[ -+\--~]*\w)(?:$|, [VP][0-9]|, DOI )',
            ['year', 'name']
        ) AS part
    FROM internal.reference_texts
    WHERE style = 'wos' AND source_id >= $first_new_id AND source_id IN (
        SELECT source_id FROM internal.sources WHERE format IN ('wos', 'scopus')
    )
),
judged AS (
    SELECT
        *,
        NOT regexp_matches(
            part.name, '^$|  |^([VvPp].?[0-9]|(?i:DOI|ARTN|UNSP|PII) )|' || $addition
        ) AS is_usual
    FROM written
)
SELECT
    source_id,
    record,
    CASE WHEN is_usual THEN part.year::SMALLINT END AS year,
    CASE WHEN is_usual THEN part.name END AS name,
    CASE WHEN NOT is_usual THEN text END AS unusual
FROM judged;

SELECT DISTINCT unusual FROM split_references WHERE unusual IS NOT NULL;
