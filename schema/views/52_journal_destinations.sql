-- One row per replicate that parts the journal from its core: the module whose core it joins, if any.
CREATE OR REPLACE MACRO internal.arrivals(journal_name) AS TABLE
SELECT drawn.year, min(host.module) AS module
FROM internal.cut_memberships AS drawn
JOIN internal.memberships AS member
    ON member.year = drawn.year AND member.journal_id = drawn.journal_id
JOIN internal.core_homes AS own
    ON own.year = drawn.year AND own.replicate = drawn.replicate AND own.module = member.module
LEFT JOIN internal.core_homes AS host
    ON host.year = drawn.year AND host.replicate = drawn.replicate AND host.home = drawn.module
WHERE drawn.journal_id = internal.journal_id_of(journal_name) AND drawn.module <> own.home
GROUP BY drawn.year, drawn.replicate;

-- One row per year and place that the journal goes to in replicates that part it from its core.
CREATE OR REPLACE MACRO journal_destinations(journal_name) AS TABLE
SELECT arrivals.year, arrivals.module, named.name, count(*) / analysis.bootstraps AS share
FROM internal.arrivals(journal_name) AS arrivals
JOIN internal.analysed_years AS analysis ON analysis.year = arrivals.year
LEFT JOIN internal.module_names AS named
    ON named.year = arrivals.year AND named.module = arrivals.module
GROUP BY arrivals.year, arrivals.module, named.name, analysis.bootstraps
ORDER BY arrivals.year, share DESC, arrivals.module;

COMMENT ON MACRO TABLE journal_destinations IS 'One row per year and observed module whose core a journal joins in the replicates that part it from its own core. Columns: year, module, name, share (of all replicates). The module is NULL where it joins no core, and the largest where it joins several.';
