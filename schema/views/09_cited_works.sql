-- OpenAlex points every reference to a work that it has withdrawn at this one, "Deleted Work".
CREATE OR REPLACE MACRO internal.is_placeholder(work) AS work = 'W4285719527';

-- One row per work that was looked up because it is cited, as its latest fetch gives it.
CREATE OR REPLACE VIEW internal.looked_up_works AS
SELECT cited.work, cited.year, cited.label_id, cited.doi, cited.title, cited.first_author
FROM internal.cited_works AS cited
JOIN internal.fetches AS origin USING (source_id)
JOIN internal.sources AS source USING (source_id)
WHERE cited.work NOT IN (SELECT work FROM internal.records WHERE version = 'deleted')
QUALIFY 1 = row_number() OVER (PARTITION BY cited.work ORDER BY origin.fetched DESC, source.sha256);
