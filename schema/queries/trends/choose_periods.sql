CREATE OR REPLACE TEMP TABLE compared_periods AS
SELECT unnest($years::INTEGER[]) AS year, $recipe::MAP(VARCHAR, VARCHAR) AS recipe;

-- One row per compared period and calendar year.
CREATE OR REPLACE TEMP TABLE compared_years AS
SELECT year, citing_year
FROM internal.snapshot_settings('compared_periods');
