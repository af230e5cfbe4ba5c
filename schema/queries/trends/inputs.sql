-- One row: figures that change with what names the topics, or with the articles' authors and journals.
SELECT
    (SELECT sum(hash(hash(year, journal_id), module)) FROM internal.memberships),
    (SELECT sum(hash(year, module, lineage, first_id, second_id)) FROM internal.module_lineages),
    (SELECT sum(hash(year, module, word)) FROM internal.module_words WHERE in_name),
    (SELECT sum(hash(journal_id, name)) FROM internal.journals),
    (SELECT sum(hash(year, article, label_id, doi, author_key, publisher)) FROM internal.counted_articles);
