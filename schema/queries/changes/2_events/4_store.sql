-- Stores the changes. A group that has all but vanished in one of the two years has little flow.
INSERT INTO internal.changes
    (change, from_year, to_year, kind, joint_module, module_1, module_2, significant, flow, together, by_depth)
WITH joint_sizes AS (
    SELECT member.id, sum(joint.weight - 1) AS units
    FROM found_journals AS member
    JOIN found_changes ON found_changes.rowid = member.id
    JOIN year_journals AS joint ON joint.year = found_changes.joint_year AND joint.journal_id = member.journal_id
    GROUP BY member.id, member.side
)

SELECT
    events.change,
    least(joint_year, apart_year),
    greatest(joint_year, apart_year),
    if(joint_year < apart_year, 'split', 'merge'),
    joint_module,
    module_1,
    module_2,
    significant,
    least(events.units, joint.units)::DOUBLE / internal.flow_units(1),
    together,
    NOT significant AND (joint_year, apart_year, joint_module, least(module_1, module_2), greatest(module_1, module_2))
        IN (SELECT (joint_year, apart_year, joint_module, module_1, module_2) FROM changes_of_depth)
FROM events
JOIN found_changes ON found_changes.rowid = events.id
JOIN (SELECT id, min(units) AS units FROM joint_sizes GROUP BY id) AS joint ON joint.id = events.id
ORDER BY events.change;

INSERT INTO internal.change_journals
SELECT events.change, member.journal_id, member.side, member.position
FROM events
JOIN found_journals AS member USING (id)
ORDER BY events.change, member.side, member.position;
