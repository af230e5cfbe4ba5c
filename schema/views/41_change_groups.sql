-- One row a change and side: the group in words. Its own leading journals tell it from the other
-- group, which the name of a field that both belonged to would not.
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
),

phrases AS (
    SELECT
        change,
        side,
        journals,
        CASE journals
            WHEN 1 THEN names[1]
            WHEN 2 THEN format('{} and {}', names[1], names[2])
            WHEN 3 THEN format('{}, {} and {}', names[1], names[2], names[3])
            ELSE format('{}, {} and {:,} other journals', names[1], names[2], journals - 2)
        END AS phrase
    FROM sizes
    JOIN leaders USING (change, side)
),

module_sizes AS (
    SELECT year, module, count(*) AS journals
    FROM internal.memberships
    GROUP BY year, module
)

SELECT
    phrases.change,
    phrases.side,
    phrases.journals,
    CASE
        -- A few journals that pass through a named field are not that field.
        WHEN named.given_name IS NOT NULL AND 2 * phrases.journals > module_sizes.journals
            THEN format('{} ({})', named.given_name, phrases.phrase)
        WHEN phrases.side = 1 THEN 'the field of ' || phrases.phrase
        ELSE phrases.phrase
    END AS phrase
FROM phrases
JOIN internal.changes AS event ON event.change = phrases.change
JOIN internal.module_names AS named
    ON named.year = if(event.kind = 'split', event.to_year, event.from_year)
    AND named.module = if(phrases.side = 1, event.module_1, event.module_2)
JOIN module_sizes ON module_sizes.year = named.year AND module_sizes.module = named.module;
