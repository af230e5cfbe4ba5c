-- One row: the first and last loaded year, and how many of the loaded years are kept.
SELECT min(year), max(year), count(*) FILTER (internal.in_years_kept(year))
FROM (SELECT year FROM internal.source_years UNION SELECT year FROM internal.articles);
