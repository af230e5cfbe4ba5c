-- One row per loaded or imported year.
CREATE OR REPLACE VIEW snapshots AS
WITH waiting AS (
    SELECT year, recipe
    FROM internal.snapshot_choices
    ANTI JOIN internal.analyses USING (year)
),

waiting_sizes AS (
    SELECT
        link.year,
        count(DISTINCT CASE WHEN ends.citing THEN link.citing_id ELSE link.cited_id END) AS journals,
        count(*) FILTER (ends.citing) AS links,
        internal.citation_sum(CASE WHEN ends.citing THEN link.citations ELSE 0 END) AS citations
    FROM internal.snapshot_links('waiting') AS link
    CROSS JOIN (VALUES (true), (false)) AS ends (citing)
    GROUP BY link.year
),

partitions AS (
    SELECT year, count(*) AS journals, max(module) AS modules
    FROM internal.memberships
    GROUP BY year
),

intervals AS (
    SELECT
        year,
        quantile_disc(modules, [0.025, 0.975]) AS modules,
        quantile_cont(codelength, [0.025, 0.975]) AS codelength
    FROM internal.replicates
    GROUP BY year
),

described AS (
    SELECT
        analysis.year,
        partitions.journals,
        analysis.links,
        analysis.citations,
        partitions.modules,
        analysis.codelength,
        analysis.recipe['bootstraps']::INTEGER AS bootstraps,
        intervals.modules[1] AS modules_low,
        intervals.modules[2] AS modules_high,
        -- Versions of DuckDB interpolate to different last bits.
        round(intervals.codelength[1], 12) AS codelength_low,
        round(intervals.codelength[2], 12) AS codelength_high
    FROM internal.analyses AS analysis
    JOIN partitions ON partitions.year = analysis.year
    LEFT JOIN intervals ON intervals.year = analysis.year
    UNION ALL BY NAME
    SELECT
        waiting.year,
        coalesce(size.journals, 0) AS journals,
        coalesce(size.links, 0) AS links,
        coalesce(size.citations, 0) AS citations
    FROM waiting
    LEFT JOIN waiting_sizes AS size ON size.year = waiting.year
)

SELECT described.*, names.period
FROM described
JOIN internal.period_names AS names USING (year)
ORDER BY year;

COMMENT ON VIEW snapshots IS 'One row per loaded or imported year. An analysed year is described as it was analysed (see analyses.stale). Results are NULL before the analysis.';
COMMENT ON COLUMN snapshots.year IS 'The year, or the key of the period, in time order: the last year of a range, 202007 for July 2020, 20203 for its third quarter, or the position of a label.';
COMMENT ON COLUMN snapshots.journals IS 'The number of journals that have a link.';
COMMENT ON COLUMN snapshots.links IS 'The number of links. NULL for an imported year.';
COMMENT ON COLUMN snapshots.citations IS 'The number of citations on those links.';
COMMENT ON COLUMN snapshots.modules IS 'The number of modules in the observed partition.';
COMMENT ON COLUMN snapshots.codelength IS 'The map equation of the observed partition, or of its whole tree, in bits.';
COMMENT ON COLUMN snapshots.bootstraps IS 'The number of replicates.';
COMMENT ON COLUMN snapshots.modules_low IS 'The 2.5th percentile of the number of modules in a replicate. A journal that loses all its links there counts as one.';
COMMENT ON COLUMN snapshots.modules_high IS 'The 97.5th percentile of the number of modules in a replicate.';
COMMENT ON COLUMN snapshots.codelength_low IS 'The 2.5th percentile of the codelength of a replicate.';
COMMENT ON COLUMN snapshots.codelength_high IS 'The 97.5th percentile of the codelength of a replicate.';
COMMENT ON COLUMN snapshots.period IS 'The label of the period, such as 2015, 2011-2015 or 2020-Q3.';
