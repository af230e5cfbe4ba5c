-- One row per change and journal.
CREATE OR REPLACE VIEW change_journals AS
SELECT member.change, journal.name AS journal, member.side
FROM internal.change_journals AS member
JOIN internal.journals AS journal ON journal.journal_id = member.journal_id;

COMMENT ON VIEW change_journals IS 'One row per change and journal: the two groups that split or merged.';
COMMENT ON COLUMN change_journals.change IS 'The change.';
COMMENT ON COLUMN change_journals.journal IS 'The journal. In a significant change it is a core member in both years.';
COMMENT ON COLUMN change_journals.side IS '1 for the group with more flow in the year the groups are apart, 2 for the other.';
