-- One row a citation fact that counts: journals resolved, nothing twice. A pair may repeat.
CREATE OR REPLACE VIEW internal.counted_citations AS
SELECT year, citing_id, cited_id, cited_year, citations
FROM internal.citations;
