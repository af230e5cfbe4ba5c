-- One row per pooled article and node, by their places.
SELECT article.place::INTEGER AS article, node.place::INTEGER AS node, internal.citation_sum(used.citations) AS citations
FROM all_uses AS used
JOIN pooled_articles AS article
    ON article.year = used.year AND article.citing_year = used.citing_year AND article.article = used.article
JOIN pooled_nodes AS node ON node.journal_id = used.journal_id
GROUP BY article.place, node.place;
