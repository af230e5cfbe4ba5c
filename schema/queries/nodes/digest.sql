-- One row that changes with a topic network's nodes, their names or the articles that have them.
SELECT
    (SELECT sum(hash(hash(year, article), journal_id, listed, in_title)) FROM internal.node_uses),
    (SELECT sum(hash(journal_id, name, sort_key)) FROM internal.journals),
    (SELECT sum(hash(year, article)) FROM internal.articles_left_out);
