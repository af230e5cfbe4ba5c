-- One row, once topics have been sought.
CREATE OR REPLACE VIEW internal.trend_state AS
SELECT
    basis,
    permutations > 0 AS tested,
    articles,
    blocks,
    permutations,
    smallest_growth,
    EXISTS (
        FROM internal.trend_periods AS compared
        ANTI JOIN internal.periods AS loaded ON loaded.year = compared.year AND loaded.revision = compared.revision
    ) AS stale
FROM internal.trend_tests;

CREATE OR REPLACE VIEW trend_tests AS
SELECT basis, tested, articles, blocks, permutations, smallest_growth, stale
FROM internal.trend_state;

COMMENT ON VIEW trend_tests IS 'One row, if two or more periods are analysed: how trends were sought.';
COMMENT ON COLUMN trend_tests.basis IS 'What shares are counted in: journals or works that are cited, keywords of the authors, phrases in titles, or counts without articles.';
COMMENT ON COLUMN trend_tests.tested IS 'Whether the shares were tested. With counts alone they are not.';
COMMENT ON COLUMN trend_tests.articles IS 'The articles that have a node in any topic.';
COMMENT ON COLUMN trend_tests.blocks IS 'The groups of articles that are permuted together: those of one first author in one period.';
COMMENT ON COLUMN trend_tests.permutations IS 'The number of permutations.';
COMMENT ON COLUMN trend_tests.smallest_growth IS 'The ratio by which a topic with a share of 10% must grow from the first period to the last to be significant and large enough four times in five. A caveat may still apply. NULL if no growth would do.';
COMMENT ON COLUMN trend_tests.stale IS 'Whether the data were changed or unloaded after the test.';

-- A small share has more decimals, so that it never reads as nothing, nor its move as none.
CREATE OR REPLACE MACRO internal.share_text(share) AS CASE
    WHEN share = 0 THEN '0%'
    WHEN share < 0.00001 THEN 'under 0.001%'
    WHEN share < 0.0001 THEN printf('%.3f%%', 100 * share)
    WHEN share < 0.00995 THEN printf('%.2f%%', 100 * share)
    ELSE printf('%.1f%%', 100 * share)
END;

-- One row per finding, with its names and numbers and the parts of its sentence.
CREATE OR REPLACE VIEW internal.trend_clauses AS
SELECT
    found.*,
    coalesce(node.name, own.name) AS name,
    other.name AS other,
    test.stale,
    earlier.share AS share_from,
    later.share AS share_to,
    earlier.articles AS articles_from,
    later.articles AS articles_to,
    CASE
        WHEN found.family = 'tie'
            THEN format('“{}” draws {} on “{}”', own.name, CASE WHEN found.kind = 'declined' THEN 'less' ELSE 'more' END, other.name)
        ELSE format(
            '{} {} {}',
            CASE
                WHEN found.family = 'topic' THEN 'The topic'
                -- Much of what is cited is a book, a report or a conference.
                WHEN nouns.node = 'journal' THEN 'The source'
                ELSE 'The ' || nouns.node
            END,
            '“' || coalesce(node.name, own.name) || '”',
            CASE
                WHEN NOT found.significant THEN 'shows no clear change'
                WHEN found.kind = 'emerged' THEN 'emerged'
                WHEN found.kind = 'grew' THEN 'gained share'
                ELSE 'lost share'
            END
        )
    END AS headline,
    format(
        'from {} of {} in {} to {} in {}',
        internal.share_text(earlier.share),
        CASE WHEN found.family = 'tie' THEN 'its ' ELSE '' END || CASE test.basis
            WHEN 'journals' THEN 'cited ' || nouns.nodes
            WHEN 'nodes' THEN nouns.nodes
            WHEN 'works' THEN 'commonly cited works'
            WHEN 'titles' THEN 'title phrases'
            ELSE 'authors'' keywords'
        END,
        opening.period,
        internal.share_text(later.share),
        closing.period
    ) AS movement,
    format(
        '{} {:,} of {:,} articles, then {:,} of {:,}',
        CASE WHEN found.family = 'topic' THEN 'the main topic of' ELSE 'in' END,
        earlier.articles,
        earlier.all_articles,
        later.articles,
        later.all_articles
    ) AS counts,
    CASE
        WHEN test.stale THEN 'The data have changed since this test.'
        WHEN NOT found.significant THEN 'This could be sampling noise.'
        WHEN NOT found.clears_floor THEN 'This is more than noise, but too small a move to confirm.'
        WHEN found.caveat = 'coverage'
            THEN format(
                'It is not clear among the articles of the {} that both periods have, so it may come from what the data cover.',
                CASE WHEN test.basis = 'journals' THEN nouns.nodes ELSE 'journals' END
            )
        WHEN found.caveat = 'ageing'
            THEN 'Its keywords do not clearly move the same way, so newer works may just be replacing older ones.'
        WHEN found.caveat = 'publisher'
            THEN 'It rests on the articles of one publisher, which may add index terms of its own to the authors'' keywords.'
    END AS reason
FROM internal.trends AS found
JOIN internal.topic_names AS own ON own.topic = found.topic
LEFT JOIN internal.topic_names AS other ON other.topic = found.other_topic
LEFT JOIN internal.journals AS node ON node.journal_id = found.journal_id
JOIN internal.trend_shares AS earlier ON earlier.trend = found.trend AND earlier.year = found.from_year
JOIN internal.trend_shares AS later ON later.trend = found.trend AND later.year = found.to_year
LEFT JOIN internal.period_names AS opening ON opening.year = found.from_year
LEFT JOIN internal.period_names AS closing ON closing.year = found.to_year
CROSS JOIN internal.trend_state AS test
CROSS JOIN internal.nouns;

-- One row per finding.
CREATE OR REPLACE VIEW trends AS
SELECT
    family,
    kind,
    name,
    other,
    from_year,
    to_year,
    share_from,
    share_to,
    p,
    CASE WHEN NOT stale THEN significant END AS significant,
    CASE WHEN NOT stale THEN significant AND clears_floor AND caveat IS NULL END AS confirmed,
    caveat,
    concat_ws(' ', format('{}: {} ({}).', headline, movement, counts), reason) AS description,
    trend,
    topic,
    other_topic,
    articles_from,
    articles_to,
    size,
    headline,
    reason
FROM internal.trend_clauses
ORDER BY trend;

COMMENT ON VIEW trends IS 'One row per significant move of a share, over its whole span. A tested topic that has none has one row for the first period against the last.';
COMMENT ON COLUMN trends.family IS 'topic, node (one keyword or journal) or tie (the share of one topic in the articles of another).';
COMMENT ON COLUMN trends.kind IS 'emerged, grew or declined.';
COMMENT ON COLUMN trends.name IS 'The topic or node. Of a tie, the main topic of the articles.';
COMMENT ON COLUMN trends.other IS 'Of a tie, the topic that they draw on.';
COMMENT ON COLUMN trends.from_year IS 'The earlier period.';
COMMENT ON COLUMN trends.to_year IS 'The later period.';
COMMENT ON COLUMN trends.share_from IS 'The share in the earlier period.';
COMMENT ON COLUMN trends.share_to IS 'The share in the later period.';
COMMENT ON COLUMN trends.p IS 'The permutation p-value, adjusted for all items and comparisons of its family. Of successive steps, the largest.';
COMMENT ON COLUMN trends.significant IS 'Whether p is at most 1/120 for a topic, or 1/240 for a node or tie. NULL if the data have changed since.';
COMMENT ON COLUMN trends.confirmed IS 'Whether it is significant, moves by a ratio of 1.25 (1.5 for a node), and has no caveat. NULL if significant is.';
COMMENT ON COLUMN trends.caveat IS 'coverage, ageing or publisher: why a move that is significant and large enough is not confirmed.';
COMMENT ON COLUMN trends.description IS 'The finding in a sentence, with its numbers, and the reason if it is not confirmed.';
COMMENT ON COLUMN trends.trend IS 'Its number, from 1 by falling size, for joining trend_shares. A run may renumber the trends.';
COMMENT ON COLUMN trends.topic IS 'The topic, or the one that the node is in.';
COMMENT ON COLUMN trends.other_topic IS 'Of a tie, the topic that is drawn on.';
COMMENT ON COLUMN trends.articles_from IS 'The articles behind share_from, as trend_shares counts them.';
COMMENT ON COLUMN trends.articles_to IS 'The articles behind share_to.';
COMMENT ON COLUMN trends.size IS 'For ranking: the difference of the square roots of the two shares, taken as shares of all articles.';
COMMENT ON COLUMN trends.headline IS 'The finding without its numbers.';
COMMENT ON COLUMN trends.reason IS 'Why it is not confirmed, in a sentence.';

-- One row per finding and period.
CREATE OR REPLACE VIEW trend_shares AS
SELECT held.trend, held.year, named.period, held.articles, held.share, held.share_low, held.share_high, held.all_articles
FROM internal.trend_shares AS held
LEFT JOIN internal.period_names AS named ON named.year = held.year
ORDER BY held.trend, held.year;

COMMENT ON VIEW trend_shares IS 'One row per trend and period: its share through time.';
COMMENT ON COLUMN trend_shares.trend IS 'The trend.';
COMMENT ON COLUMN trend_shares.year IS 'The key of the period.';
COMMENT ON COLUMN trend_shares.period IS 'Its label.';
COMMENT ON COLUMN trend_shares.articles IS 'The articles whose main topic it is, or that have the node. Of a tie, those of the one topic that have a node of the other.';
COMMENT ON COLUMN trend_shares.share IS 'The share.';
COMMENT ON COLUMN trend_shares.share_low IS 'The lower end of its 95% interval.';
COMMENT ON COLUMN trend_shares.share_high IS 'The upper end of its 95% interval.';
COMMENT ON COLUMN trend_shares.all_articles IS 'The articles that the share is a mean of.';
