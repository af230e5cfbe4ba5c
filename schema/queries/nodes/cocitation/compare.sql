-- A typed reference means a work by its DOI, by its id, by surname, year, volume and page, or by
-- surname, initial, year and source.
CREATE OR REPLACE TEMP MACRO handles_of_parts(part) AS [
    'doi ' || nullif(part[8], ''),
    'id ' || nullif(part[9], ''),
    nullif(part[1], '') || ' ' || part[3] || ' v' || nullif(part[4], '') || ' p' || nullif(part[5], ''),
    nullif(part[1], '') || array_to_string(part[2:6], '|')
];

CREATE OR REPLACE TEMP MACRO handles_of(key) AS handles_of_parts(string_split(key, '|'));
