-- Takes the store over to other periods. An analysis stays only if one of them has just its data.
CREATE OR REPLACE TEMP TABLE regrouped AS
SELECT analysis.year, loaded.period
FROM internal.analyses AS analysis
LEFT JOIN internal.loaded_periods($periods::VARCHAR) AS loaded
    ON loaded.year = analysis.year AND loaded.revision = analysis.data_revision
WHERE analysis.origin <> 'imported';

UPDATE internal.analyses
SET recipe = map_concat(recipe, MAP {'periods': $periods::VARCHAR}), period = regrouped.period
FROM regrouped
WHERE regrouped.year = analyses.year;

-- One row per analysis to forget.
SELECT year FROM regrouped WHERE period IS NULL ORDER BY year;
