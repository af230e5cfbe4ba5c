-- One row: whether one year has any link under the given settings.
WITH choice AS (
    SELECT
        $year::INTEGER AS year,
        $citation_window::INTEGER AS citation_window,
        $self_citations::BOOLEAN AS self_citations,
        $citing_only::BOOLEAN AS citing_only
)

SELECT count(*) > 0
FROM internal.snapshot_links('choice')
WHERE year = $year;
