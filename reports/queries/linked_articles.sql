-- One row: the articles that give the analysed periods a link.
SELECT count(DISTINCT article)
FROM internal.snapshot_facts('internal.analyses');
