-- One row per period with a label.
SELECT year, label FROM internal.period_labels;
