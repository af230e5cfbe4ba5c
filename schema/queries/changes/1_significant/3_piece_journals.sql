-- One row per journal of a piece that is to be tested.
CREATE OR REPLACE TEMP TABLE piece_journals AS
SELECT core_pieces.piece, core_pieces.apart_year, core_pieces.journals, apart.journal_id
FROM core_pieces
JOIN year_journals AS apart ON apart.year = core_pieces.apart_year AND apart.module = core_pieces.module
JOIN year_journals AS joint
    ON joint.year = core_pieces.joint_year
    AND joint.module = core_pieces.joint_module
    AND joint.journal_id = apart.journal_id
WHERE joint.in_core AND apart.in_core
    AND core_pieces.piece IN (SELECT larger FROM pairs_to_test UNION SELECT smaller FROM pairs_to_test);
