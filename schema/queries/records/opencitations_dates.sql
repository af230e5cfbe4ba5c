-- One row per distinct date in file_rows.
SELECT DISTINCT CASE WHEN $is_meta THEN second ELSE third END
FROM file_rows;
