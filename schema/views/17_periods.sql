-- `periods` is the setting as a recipe holds it: "5", "[1990-2004, 2005-2009, ...]", "quarter" or
-- "month". No macro has a WITH clause, which DuckDB 1.4.0 drops when it reads the store.

-- One row per stretch of years that is cut into periods of `length` years, starting at `first`.
CREATE OR REPLACE MACRO internal.period_stretches(periods) AS TABLE
SELECT
    CASE WHEN is_length THEN 0 ELSE head END AS first,
    CASE WHEN is_open THEN 9999 ELSE tail END AS last,
    CASE WHEN is_length THEN head ELSE tail - head + 1 END AS length,
    is_open
FROM (
    SELECT
        is_length,
        is_length OR ends_with(part, '...') AS is_open,
        regexp_extract(part, '^\d+')::INTEGER AS head,
        regexp_extract(part, '(\d+)\D*$', 1)::INTEGER AS tail
    FROM (
        SELECT
            NOT starts_with(setting, '[') AS is_length,
            unnest(regexp_extract_all(setting, '[1-9]\d{0,3}(-\d{1,4})?(, \.\.\.)?')) AS part
        FROM (SELECT periods AS setting)
    )
);

-- The years in the period that ends in `last`: by the length, its own range, or the last range.
CREATE OR REPLACE MACRO internal.period_length(periods, last) AS coalesce(
    try_cast(periods AS INTEGER),
    1 + last - try_cast(regexp_extract(periods, '(\d+)-' || last || '\b', 1) AS INTEGER),
    CASE WHEN NOT regexp_matches(periods, '\b' || last || '\b') THEN
        1 + try_cast(regexp_extract(periods, '-(\d+), \.', 1) AS INTEGER)
        - try_cast(regexp_extract(periods, '(\d+)-\d+, \.', 1) AS INTEGER)
    END,
    1
);

-- One row per loaded year, or month, that belongs to a period. `year` is the period's key.
CREATE OR REPLACE MACRO internal.period_parts(periods) AS TABLE
SELECT
    loaded.year + stretch.length - 1 - (loaded.year - stretch.first) % stretch.length AS year,
    loaded.year AS citing_year,
    loaded.revision,
    CASE
        WHEN named.label IS NOT NULL THEN named.label
        WHEN NOT stretch.is_open THEN concat_ws('-', stretch.first, nullif(stretch.last, stretch.first))
    END AS label
FROM internal.data_years AS loaded
JOIN internal.period_stretches(periods) AS stretch ON loaded.year BETWEEN stretch.first AND stretch.last
LEFT JOIN internal.period_labels AS named ON named.year = loaded.year
UNION ALL
SELECT
    CASE WHEN setting = 'month' THEN 100 * dated.year + month ELSE 10 * dated.year + (month + 2) // 3 END,
    dated.year,
    revision,
    dated.year || CASE WHEN setting = 'month' THEN printf('-%02d', month) ELSE '-Q' || (month + 2) // 3 END
FROM internal.data_months AS dated, (SELECT periods AS setting)
WHERE setting IN ('month', 'quarter');

-- One row per period that has loaded data. The revision of a single year is that year's own.
CREATE OR REPLACE MACRO internal.loaded_periods(periods) AS TABLE
SELECT
    year,
    coalesce(min(label), concat_ws('-', min(citing_year), nullif(max(citing_year), min(citing_year)))) AS period,
    (sum(revision::HUGEINT * (1 + year - citing_year)) % 9223372036854775783)::BIGINT AS revision
FROM internal.period_parts(periods)
GROUP BY year;

-- One row: the periods of the store. All its analyses share them; before any, the latest load's hold.
-- Labelled periods are never pooled.
CREATE OR REPLACE VIEW internal.period_setting AS
SELECT coalesce(
    (SELECT min(coalesce(recipe['periods'], '1')) FROM internal.analyses WHERE recipe IS NOT NULL),
    CASE WHEN NOT EXISTS (FROM internal.period_labels) THEN recipe['periods'] END,
    '1'
) AS periods
FROM internal.default_recipe;

-- One row per period of the store that has loaded data.
CREATE OR REPLACE VIEW internal.periods AS
SELECT year, period, revision
FROM internal.loaded_periods((SELECT periods FROM internal.period_setting));

-- One row per period of the store and loaded year that it draws on.
CREATE OR REPLACE VIEW internal.period_years AS
SELECT DISTINCT year, citing_year
FROM internal.period_parts((SELECT periods FROM internal.period_setting));

-- One row per loaded or analysed period: its key and its label. An analysis keeps the label it had.
CREATE OR REPLACE VIEW internal.period_names AS
SELECT
    year,
    CASE
        WHEN analysis.origin IS NULL THEN loaded.period
        ELSE coalesce(analysis.period, named.label, year::VARCHAR)
    END AS period
FROM internal.periods AS loaded
FULL JOIN internal.analyses AS analysis USING (year)
LEFT JOIN internal.period_labels AS named USING (year);
