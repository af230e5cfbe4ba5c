-- One row per module and word that sets its articles apart, the most telling first.
SELECT year, module, word, articles
FROM internal.module_words
ORDER BY year, module, position;
