-- One row per loaded year that is only the key of a label.
SELECT year, label
FROM internal.period_labels;
