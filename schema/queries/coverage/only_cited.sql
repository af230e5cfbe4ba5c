-- One row per year in `volumes`: how many of its journals cite nothing.
SELECT year, count(*) FROM volumes WHERE given = 0 GROUP BY year;
