-- Keeps each piece's change against the largest piece it is significantly apart from, so a core
-- that falls into three gives two changes. Longer spans will not repeat a separated pair.
INSERT INTO found_changes
SELECT
    smaller.joint_year,
    smaller.apart_year,
    smaller.joint_module,
    larger.module,
    smaller.module,
    true,
    pair.together
FROM separated_pairs AS pair
JOIN core_pieces AS larger ON larger.piece = pair.larger
JOIN core_pieces AS smaller ON smaller.piece = pair.smaller
QUALIFY pair.larger = min(pair.larger) OVER (PARTITION BY pair.smaller);

-- The larger piece is noted too, unless it is too large to become the smaller one in another year.
INSERT INTO parted_journals
SELECT other.joint_year, other.apart_year, member.journal_id, other.module
FROM (
    SELECT larger, smaller FROM separated_pairs
    UNION ALL
    SELECT smaller, larger FROM separated_pairs
) AS pair (own, other)
JOIN core_pieces AS own ON own.piece = pair.own
JOIN core_pieces AS other ON other.piece = pair.other
JOIN piece_journals AS member ON member.piece = pair.own
WHERE own.weight <= $size_ratio * other.weight;
