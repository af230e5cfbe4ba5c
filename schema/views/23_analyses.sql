-- One row per year that has a partition. Two years can be tested against each other only when their
-- `method` is equal: otherwise a difference may come from the settings.
CREATE OR REPLACE VIEW internal.analysed_years AS
SELECT
    analysis.year,
    lag(analysis.year) OVER (ORDER BY analysis.year) AS previous_year,
    analysis.origin = 'imported' AS imported,
    analysis.origin <> 'imported' AND analysis.data_revision IS DISTINCT FROM loaded.revision AS stale,
    analysis.recipe['bootstraps']::INTEGER AS bootstraps,
    internal.allowed(bootstraps, analysis.recipe['confidence']::DOUBLE) AS allowed,
    coalesce(analysis.method, 'imported') AS method
FROM internal.analyses AS analysis
LEFT JOIN internal.periods AS loaded ON loaded.year = analysis.year;

-- One row per year that has a partition.
CREATE OR REPLACE VIEW analyses AS
SELECT
    analysis.year,
    analysis.origin,
    analysis.algorithm,
    recipe['engine_version'] AS engine_version,
    analysis.input_fingerprint,
    recipe['window'] AS citation_window,
    recipe['self_citations']::BOOLEAN AS self_citations,
    recipe['citing_only']::BOOLEAN AS citing_only,
    recipe['flow'] AS flow_model,
    recipe['markov_time']::DOUBLE AS markov_time,
    recipe['seed']::BIGINT AS seed,
    recipe['trials']::INTEGER AS trials,
    recipe['bootstrap_trials']::INTEGER AS bootstrap_trials,
    state.bootstraps,
    recipe['confidence']::DOUBLE AS confidence,
    recipe['cores'] AS core_method,
    state.stale,
    analysis.resample,
    analysis.dispersion,
    recipe['resolution']::DOUBLE AS resolution,
    analysis.modularity
FROM internal.analyses AS analysis
JOIN internal.analysed_years AS state ON state.year = analysis.year;

COMMENT ON VIEW analyses IS 'One row per year that has a partition: how it was made. Settings are NULL for an imported year. The view analysis_settings has them all.';
COMMENT ON COLUMN analyses.year IS 'The year.';
COMMENT ON COLUMN analyses.origin IS 'engine, custom (a clustering function given in Python) or imported.';
COMMENT ON COLUMN analyses.algorithm IS 'modularity, multilevel, the name of the custom algorithm, or the imported file. NULL for the two-level map equation.';
COMMENT ON COLUMN analyses.engine_version IS 'The version of the engine that resampled and clustered.';
COMMENT ON COLUMN analyses.input_fingerprint IS 'SHA-256 of the snapshot: its journals and links.';
COMMENT ON COLUMN analyses.citation_window IS 'The setting window: a number of preceding years, or all.';
COMMENT ON COLUMN analyses.self_citations IS 'Whether citations from a journal to itself were kept.';
COMMENT ON COLUMN analyses.citing_only IS 'Whether only the journals that also cite were kept.';
COMMENT ON COLUMN analyses.flow_model IS 'The setting flow: unrecorded, recorded or undirected.';
COMMENT ON COLUMN analyses.markov_time IS 'The factor on link flow. NULL for modularity.';
COMMENT ON COLUMN analyses.seed IS 'The seed of every random stream.';
COMMENT ON COLUMN analyses.trials IS 'Searches of the observed network. NULL for a custom algorithm.';
COMMENT ON COLUMN analyses.bootstrap_trials IS 'Searches of each replicate. NULL for a custom algorithm.';
COMMENT ON COLUMN analyses.bootstraps IS 'The number of replicates.';
COMMENT ON COLUMN analyses.confidence IS 'The share of replicates that must agree.';
COMMENT ON COLUMN analyses.core_method IS 'The setting cores: exact or anneal.';
COMMENT ON COLUMN analyses.stale IS 'Whether the citations of the year were changed or unloaded after this analysis.';
COMMENT ON COLUMN analyses.resample IS 'How its replicates were drawn: articles, dispersed, poisson, or custom (a function given in Python).';
COMMENT ON COLUMN analyses.dispersion IS 'The variance of the weights over their mean in those replicates, in the unit of the weights: 1 for poisson. NULL for custom.';
COMMENT ON COLUMN analyses.resolution IS 'The resolution of modularity. NULL for other algorithms.';
COMMENT ON COLUMN analyses.modularity IS 'The modularity of the observed partition at that resolution. NULL for other algorithms.';
