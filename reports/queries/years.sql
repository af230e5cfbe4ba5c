-- One row per loaded or imported year: its size and how it was analysed, if it was.
SELECT
    year, journals, links, citations, modules, modules_low, modules_high,
    codelength, codelength_low, codelength_high,
    origin, algorithm, input_fingerprint, stale, analyses.bootstraps, confidence,
    resample, dispersion, analyses.modularity,
    confidence < 1 AND internal.allowed(analyses.bootstraps, confidence) = 0 AS too_few_replicates,
    year IN (
        SELECT year
        FROM internal.period_years
        WHERE citing_year IN (SELECT year FROM internal.citations WHERE cited_year IS NOT NULL)
    ) AS has_cited_years,
    (
        SELECT map(list(setting), list(value))
        FROM analysis_settings AS chosen
        WHERE chosen.year = snapshots.year
    ) AS recipe
FROM snapshots
LEFT JOIN analyses USING (year)
ORDER BY year;
