-- One row per journal that some partition holds, in the order of `journal` in members.sql.
SELECT DISTINCT journal
FROM memberships
ORDER BY journal;
