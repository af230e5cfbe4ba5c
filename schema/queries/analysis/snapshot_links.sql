-- One row a link of one year under the given settings.
WITH choice AS (
    SELECT
        $year::INTEGER AS year,
        $citation_window::INTEGER AS citation_window,
        $self_citations::BOOLEAN AS self_citations,
        $citing_only::BOOLEAN AS citing_only
)

SELECT citing_id, cited_id, citations
FROM internal.snapshot_links('choice')
WHERE year = $year;
