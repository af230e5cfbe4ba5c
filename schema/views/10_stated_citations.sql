-- One row per count that a source gives, with journals in place of labels. A pair may repeat.
CREATE OR REPLACE VIEW internal.stated_citations AS
SELECT
    fact.source_id,
    fact.year,
    citing.journal_id AS citing_id,
    cited.journal_id AS cited_id,
    fact.cited_year,
    fact.citations,
    fact.article,
    fact.month
FROM internal.citations AS fact
JOIN internal.label_journals AS citing ON citing.label_id = fact.citing_label
JOIN internal.cited_label_journals AS cited ON cited.label_id = fact.cited_label
WHERE fact.citations > 0;
