-- One row per year of the years kept that has articles, before any is left out.
SELECT year, count(*) FROM internal.articles WHERE internal.in_years_kept(year) GROUP BY year;
