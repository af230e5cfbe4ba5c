-- One row per period, module and article.
CREATE OR REPLACE VIEW module_articles AS
SELECT
    placed.year,
    placed.module,
    named.name,
    placed.position,
    described.title,
    described.first_author,
    described.year AS published,
    described.journal AS published_in,
    described.doi,
    placed.article,
    described.id
FROM internal.module_articles AS placed
JOIN internal.period_years AS part ON part.year = placed.year
JOIN internal.described_articles AS described ON described.year = part.citing_year AND described.article = placed.article
LEFT JOIN internal.module_names AS named ON named.year = placed.year AND named.module = placed.module
ORDER BY placed.year, placed.module, placed.position;

COMMENT ON VIEW module_articles IS 'One row per article that belongs to a module of its period.';
COMMENT ON COLUMN module_articles.year IS 'The year, or the key of the period.';
COMMENT ON COLUMN module_articles.module IS 'The module.';
COMMENT ON COLUMN module_articles.name IS 'The name of the module.';
COMMENT ON COLUMN module_articles.position IS 'Its rank in the module, from 1 for the most typical.';
COMMENT ON COLUMN module_articles.title IS 'Its title.';
COMMENT ON COLUMN module_articles.first_author IS 'Its first author.';
COMMENT ON COLUMN module_articles.published IS 'Its year of publication.';
COMMENT ON COLUMN module_articles.published_in IS 'Where it was published.';
COMMENT ON COLUMN module_articles.doi IS 'Its DOI.';
COMMENT ON COLUMN module_articles.article IS 'Its number, as in articles.';
COMMENT ON COLUMN module_articles.id IS 'The database''s own id for it.';
