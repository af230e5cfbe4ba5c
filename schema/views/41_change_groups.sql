-- One row per change and side: the group in words, and the field it is in while the groups are apart.
-- Its own leading journals tell it from the other group, as a field that held both would not.
CREATE OR REPLACE VIEW internal.change_groups AS
WITH sizes AS (
    SELECT change, side, count(*) AS journals
    FROM internal.change_journals
    GROUP BY change, side
),

leaders AS (
    SELECT member.change, member.side, list(journal.name ORDER BY member.position) AS names
    FROM internal.change_journals AS member
    JOIN internal.journals AS journal ON journal.journal_id = member.journal_id
    WHERE member.position <= 3
    GROUP BY member.change, member.side
)

SELECT
    change,
    side,
    journals,
    names[1] AS leader,
    CASE journals
        WHEN 1 THEN names[1]
        WHEN 2 THEN format('{} and {}', names[1], names[2])
        WHEN 3 THEN format('{}, {} and {}', names[1], names[2], names[3])
        ELSE format('{}, {} and {:,} other {}', names[1], names[2], journals - 2, nouns.nodes)
    END AS phrase,
    field.lineage,
    field.given_name
FROM sizes
CROSS JOIN internal.nouns
JOIN leaders USING (change, side)
JOIN internal.changes AS event USING (change)
JOIN internal.module_names AS field
    ON field.year = CASE WHEN event.kind = 'split' THEN event.to_year ELSE event.from_year END
    AND field.module = CASE WHEN side = 1 THEN event.module_1 ELSE event.module_2 END;

-- One row per change: what happened, without when. One journal leaves or joins, since to a librarian
-- a journal that splits or merges is a change of title.
CREATE OR REPLACE VIEW internal.change_clauses AS
SELECT
    event.change,
    CASE
        WHEN event.kind = 'split' THEN concat(
            smaller.phrase,
            CASE WHEN smaller.journals = 1 OR smaller.given_name IS NOT NULL THEN ' left ' ELSE ' split from ' END,
            coalesce(
                larger.given_name,
                CASE WHEN joint.lineage <> smaller.lineage THEN joint.given_name END,
                'the group led by ' || larger.leader
            ),
            ' for ' || smaller.given_name
        )
        WHEN joint.lineage = larger.lineage THEN concat(
            smaller.phrase,
            ' from ' || smaller.given_name,
            CASE WHEN smaller.journals = 1 THEN ' joined ' ELSE ' merged with ' END,
            coalesce(larger.given_name, 'the group led by ' || larger.leader)
        )
        ELSE concat(
            smaller.phrase,
            CASE WHEN joint.lineage <> smaller.lineage THEN ' from ' || smaller.given_name END,
            ' came together with ',
            CASE WHEN larger.given_name IS NULL THEN larger.phrase ELSE nouns.nodes || ' from ' || larger.given_name END,
            ' in ' || joint.given_name
        )
    END AS clause
FROM internal.changes AS event
CROSS JOIN internal.nouns
JOIN internal.change_groups AS larger ON larger.change = event.change AND larger.side = 1
JOIN internal.change_groups AS smaller ON smaller.change = event.change AND smaller.side = 2
JOIN internal.module_names AS joint
    ON joint.year = CASE WHEN event.kind = 'split' THEN event.from_year ELSE event.to_year END
    AND joint.module = event.joint_module;
