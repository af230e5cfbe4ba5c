-- Scratch tables of one load.

-- One row per year whose counted citations may have changed.
CREATE OR REPLACE TEMP TABLE touched_years (year INTEGER NOT NULL);
