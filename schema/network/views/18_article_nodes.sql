-- One row per article that counts and node that it has.
CREATE OR REPLACE VIEW internal.article_nodes AS
SELECT year, article, journal_id, listed
FROM internal.node_uses
ANTI JOIN internal.articles_left_out USING (year, article)
WHERE internal.in_years_kept(year);

-- One row per loaded year: how many rows a snapshot of it reads.
CREATE OR REPLACE VIEW internal.year_sizes AS
SELECT year, count(*) AS facts
FROM internal.node_uses
GROUP BY year;
