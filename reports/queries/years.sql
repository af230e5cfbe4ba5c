-- One row a loaded or imported year: its size and how it was analysed, if it was.
SELECT
    year, journals, links, citations, modules, modules_low, modules_high,
    codelength, codelength_low, codelength_high,
    origin, algorithm, engine_version, input_fingerprint, stale,
    citation_window, self_citations, citing_only, flow_model, markov_time, seed, trials,
    bootstrap_trials, analyses.bootstraps, confidence, core_method,
    year IN (SELECT year FROM internal.citations WHERE cited_year IS NOT NULL) AS has_cited_years
FROM snapshots
LEFT JOIN analyses USING (year)
ORDER BY year;
