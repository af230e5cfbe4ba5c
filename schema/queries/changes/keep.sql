-- Keeps each piece's change against the largest piece it is significantly apart from, so a core
-- that falls into three gives two changes. Longer spans will not repeat any pair that passed.
INSERT INTO found
SELECT
    smaller.joint_year,
    smaller.apart_year,
    smaller.joint_module,
    larger.module,
    smaller.module,
    true,
    passed.together
FROM passed
JOIN pieces AS larger ON larger.piece = passed.larger
JOIN pieces AS smaller ON smaller.piece = passed.smaller
QUALIFY passed.larger = min(passed.larger) OVER (PARTITION BY passed.smaller);

-- The larger piece is noted too, where it may become the smaller one in another year.
INSERT INTO told
SELECT other.joint_year, other.apart_year, member.journal_id, other.module
FROM (SELECT larger, smaller FROM passed UNION ALL SELECT smaller, larger FROM passed) AS pair (own, other)
JOIN pieces AS own ON own.piece = pair.own
JOIN pieces AS other ON other.piece = pair.other
JOIN piece_journals AS member ON member.piece = pair.own
WHERE own.weight <= 10 * other.weight;
