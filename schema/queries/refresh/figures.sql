-- One row per year that has a partition.
SELECT analysis.year, count(*) AS journals, max(member.module) AS modules, analysis.bootstraps,
    drawn.resample, drawn.dispersion
FROM internal.analysed_years AS analysis
JOIN internal.memberships AS member ON member.year = analysis.year
JOIN internal.analyses AS drawn ON drawn.year = analysis.year
GROUP BY analysis.year, analysis.bootstraps, drawn.resample, drawn.dispersion
ORDER BY analysis.year;
