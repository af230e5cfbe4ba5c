-- One row per year, replicate and journal. A tree is cut to match the level shown.
CREATE OR REPLACE VIEW internal.cut_memberships AS
SELECT drawn.year, drawn.replicate, drawn.journal_id, coalesce(cut.module, drawn.module) AS module, drawn.flow
FROM internal.bootstrap_memberships AS drawn
LEFT JOIN internal.replicate_cuts AS cut
    ON cut.year = drawn.year AND cut.replicate = drawn.replicate AND cut.finest = drawn.module;

-- One row per year, replicate and journal.
CREATE OR REPLACE VIEW bootstrap_memberships AS
SELECT member.year, member.replicate, journal.name AS journal, member.module
FROM internal.cut_memberships AS member
JOIN internal.journals AS journal ON journal.journal_id = member.journal_id;

COMMENT ON VIEW bootstrap_memberships IS 'One row per year, replicate and journal: the partition of each resampled network. A tree is cut to match the level shown.';
COMMENT ON COLUMN bootstrap_memberships.year IS 'The year.';
COMMENT ON COLUMN bootstrap_memberships.replicate IS 'The replicate, from 1.';
COMMENT ON COLUMN bootstrap_memberships.journal IS 'The journal.';
COMMENT ON COLUMN bootstrap_memberships.module IS 'Its module in that replicate. The number means nothing in another replicate or in the observed partition.';
