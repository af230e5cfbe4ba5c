-- One row per distinct text of `mentions`. `described` has what `read.sql` needs of each.
CREATE OR REPLACE TEMP TABLE spellings AS
SELECT
    internal.fingerprint(text) AS spelling,
    text,
    count(*)::INTEGER AS uses,
    count(*) FILTER (listed)::INTEGER AS listed_uses
FROM mentions
GROUP BY text;

CREATE OR REPLACE TEMP VIEW described AS SELECT spelling, text FROM spellings;

CREATE OR REPLACE TEMP VIEW spelt AS SELECT year, article, spelling, listed FROM mentions JOIN spellings USING (text);
