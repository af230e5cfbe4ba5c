-- A phrase that titles use far more than lists do, such as `analysis`, says little of a title. Without
-- it, the phrases within it count. One row: how many places were dropped.
DELETE FROM phrases_found
WHERE phrase IN (
    SELECT phrase
    FROM title_phrases
    SEMI JOIN vocabulary_lists USING (article)
    GROUP BY phrase
    HAVING count(DISTINCT article) > 3 * max(articles)
);
