-- One row per clustered keyword.
SELECT year AS period, module AS "group", journal_id AS node
FROM internal.memberships;
