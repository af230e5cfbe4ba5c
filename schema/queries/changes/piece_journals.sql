-- One row a journal of a piece that is to be tested.
CREATE OR REPLACE TEMP TABLE piece_journals AS
SELECT pieces.piece, pieces.apart_year, pieces.journals, apart.journal_id
FROM pieces
JOIN placed AS apart ON apart.year = pieces.apart_year AND apart.module = pieces.module
JOIN placed AS joint
    ON joint.year = pieces.joint_year
    AND joint.module = pieces.joint_module
    AND joint.journal_id = apart.journal_id
WHERE joint.in_core AND apart.in_core
    AND pieces.piece IN (SELECT larger FROM candidates UNION SELECT smaller FROM candidates);
