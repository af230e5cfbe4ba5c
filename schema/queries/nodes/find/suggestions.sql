-- One row per node that may be a commoner one, with its best reason. The commonest come first.
CREATE OR REPLACE TEMP TABLE pairs AS FROM likenesses WHERE one <> other;

WITH ordered AS MATERIALIZED (
    SELECT journal_id, text, articles, row_number() OVER (ORDER BY articles DESC, sort_key) AS place
    FROM weighed
    WHERE journal_id IN (SELECT unnest([one, other]) FROM pairs)
)
SELECT rarer.text, commoner.text, reason, rarer.articles
FROM (
    SELECT greatest(one.place, other.place) AS rarer_place, least(one.place, other.place) AS place, rank, reason
    FROM pairs
    JOIN ordered AS one ON one.journal_id = pairs.one
    JOIN ordered AS other ON other.journal_id = pairs.other
) AS pair
JOIN ordered AS rarer ON rarer.place = pair.rarer_place
JOIN ordered AS commoner ON commoner.place = pair.place
QUALIFY 1 = row_number() OVER (PARTITION BY rarer.place ORDER BY rank, commoner.place)
ORDER BY rarer.place;
