-- Renews the totals and the revision of each touched year.
CREATE OR REPLACE TEMP TABLE digests AS
WITH identities AS (
    SELECT journal_id, hash(journal_id, sort_key) AS identity
    FROM internal.journals
)
SELECT
    fact.source_id,
    fact.year,
    fact.month,
    sum(fact.citations::DECIMAL(38, 12)) AS citations,  -- exact, so that order cannot matter
    sum(hash(xor(
        hash(citing.identity, cited.identity, fact.cited_year, fact.citations),
        (coalesce(fact.article, 0) + (coalesce(fact.month, 0)::BIGINT << 53))::UBIGINT
    ))) AS digest
FROM internal.counted_citations AS fact
JOIN identities AS citing ON citing.journal_id = fact.citing_id
JOIN identities AS cited ON cited.journal_id = fact.cited_id
WHERE fact.year IN (SELECT year FROM touched_years)
GROUP BY fact.source_id, fact.year, fact.month;

DELETE FROM internal.data_months WHERE year IN (SELECT year FROM touched_years);

INSERT INTO internal.data_months
SELECT year, month, sum(digest) % 9223372036854775783
FROM digests
WHERE month IS NOT NULL
GROUP BY year, month
ORDER BY year, month;

CREATE OR REPLACE TEMP TABLE citing_years AS
SELECT DISTINCT source_id, year FROM internal.citations WHERE year IN (SELECT year FROM touched_years);

DELETE FROM internal.source_years WHERE year IN (SELECT year FROM touched_years);

INSERT INTO internal.source_years
WITH counted AS (
    SELECT source_id, year, sum(citations) AS citations, sum(digest) AS digest
    FROM digests
    GROUP BY source_id, year
),
present AS (
    FROM citing_years
    UNION
    SELECT source_id, year FROM internal.records WHERE year IN (SELECT year FROM touched_years)
)
SELECT source_id, year, coalesce(counted.citations, 0), coalesce(counted.digest, 0)
FROM present
LEFT JOIN counted USING (source_id, year)
ORDER BY year, source_id;

DELETE FROM internal.data_years WHERE year IN (SELECT year FROM touched_years);

INSERT INTO internal.data_years
SELECT year, sum(digest) % 9223372036854775783
FROM internal.source_years
WHERE year IN (SELECT year FROM citing_years) AND internal.in_years_kept(year)
GROUP BY year
ORDER BY year;
