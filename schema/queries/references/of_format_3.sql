-- Makes `reference_lists` of the texts that store format 3 kept unparsed. Returns those from Scopus.
CREATE OR REPLACE TEMP VIEW reference_lists AS
SELECT source_id, record, text AS lines FROM internal.reference_texts;

SELECT DISTINCT text FROM internal.reference_texts WHERE style = 'scopus';
