-- Records how one year was analysed, and from which revision of its data.
UPDATE internal.analyses
SET data_revision = $revision,
    engine_version = $engine_version,
    citation_window = $citation_window,
    self_citations = $self_citations,
    citing_only = $citing_only,
    flow_model = $flow_model,
    markov_time = $markov_time,
    seed = $seed,
    trials = $trials,
    bootstrap_trials = $bootstrap_trials,
    bootstraps = $bootstraps,
    confidence = $confidence,
    core_method = $core_method
WHERE year = $year;
