-- One row: whether any article is known, then figures that change with the modules or their data.
SELECT
    EXISTS (FROM internal.articles) OR EXISTS (FROM internal.citations WHERE article IS NOT NULL),
    (SELECT sum(hash(hash(year, journal_id), module)) FROM internal.memberships),
    (SELECT sum(hash(year, revision)) FROM internal.periods);
