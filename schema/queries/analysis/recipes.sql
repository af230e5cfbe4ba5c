-- One row per loaded or analysed period: the state of its data, and how it was last analysed.
-- $periods may differ from the store's; an analysis then counts only if it has just a period's data.
WITH loaded AS (
    FROM internal.loaded_periods(coalesce($periods::VARCHAR, (SELECT periods FROM internal.period_setting)))
),

analysis AS (
    FROM internal.analyses AS own
    WHERE origin = 'imported'
        OR coalesce($periods::VARCHAR = coalesce(recipe['periods'], '1'), true)
        OR EXISTS (FROM loaded WHERE loaded.year = own.year AND loaded.revision = own.data_revision)
)

SELECT
    year,
    analysis.recipe,
    coalesce(loaded.period, analysis.period, (SELECT label FROM internal.period_labels AS named WHERE named.year = analysis.year), year::VARCHAR),
    analysis.period,
    loaded.revision,
    analysis.data_revision,
    analysis.input_fingerprint,
    analysis.origin,
    analysis.method,
    analysis.noise,
    analysis.neighbour
FROM loaded
FULL JOIN analysis USING (year)
ORDER BY year;
