-- A digest of the loaded files and of the records that count, whatever their order.
SELECT concat_ws(
    ' ',
    (SELECT sum(hash(source_id, sha256, options, reader_version)) FROM internal.sources),
    (SELECT sum(hash(hash(article, year, source_id, record), details_source)) FROM internal.eligible_articles)
);
