-- One row per row of `screening_list` that means no article.
SELECT entry::INTEGER FROM screening_list ANTI JOIN screened_articles USING (entry) ORDER BY entry;
