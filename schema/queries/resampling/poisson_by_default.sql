-- One row per year that was resampled as Poisson for want of anything better.
SELECT year
FROM internal.analyses
WHERE resample = 'poisson' AND recipe['resample'] = 'auto'
ORDER BY year;
