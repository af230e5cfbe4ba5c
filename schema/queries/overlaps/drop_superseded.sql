-- Moves the superseded claims to the repeats.
INSERT INTO internal.repeats
SELECT claim.source_id, $year, claim.citing_id, claim.cited_id, claim.cited_year, claim.citations, claim.month
FROM claims AS claim
SEMI JOIN superseded
    ON superseded.reporter = claim.reporter
    AND superseded.citing_id = claim.citing_id
    AND superseded.cited_id = claim.cited_id
    AND superseded.cited_year IS NOT DISTINCT FROM claim.cited_year
    AND superseded.month IS NOT DISTINCT FROM claim.month;

DELETE FROM claims
USING superseded
WHERE superseded.reporter = claims.reporter
    AND superseded.citing_id = claims.citing_id
    AND superseded.cited_id = claims.cited_id
    AND superseded.cited_year IS NOT DISTINCT FROM claims.cited_year
    AND superseded.month IS NOT DISTINCT FROM claims.month;
