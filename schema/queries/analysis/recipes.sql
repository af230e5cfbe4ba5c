-- One row a loaded or analysed year: the state of its data, and how it was last analysed.
SELECT
    year,
    loaded.revision,
    analysis.data_revision,
    analysis.input_fingerprint,
    analysis.origin,
    analysis.algorithm,
    analysis.engine_version,
    analysis.citation_window,
    analysis.self_citations,
    analysis.citing_only,
    analysis.flow_model,
    analysis.markov_time,
    analysis.seed,
    analysis.trials,
    analysis.bootstrap_trials,
    analysis.bootstraps,
    analysis.confidence,
    analysis.core_method
FROM internal.data_years AS loaded
FULL JOIN internal.analyses AS analysis USING (year)
ORDER BY year;
