-- One row per name that the new references have in a journal's place. Returns the $unusual ones.
CREATE OR REPLACE TEMP TABLE cited_sources AS
SELECT DISTINCT source FROM new_references WHERE year IS NOT NULL AND source <> '';

SELECT source FROM cited_sources WHERE regexp_matches(source, $unusual) OR strlen(source) > 1000;
