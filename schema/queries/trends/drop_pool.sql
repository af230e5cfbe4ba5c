DROP TABLE temp.all_uses;
DROP TABLE temp.pooled_nodes;
DROP TABLE temp.pooled_articles;
