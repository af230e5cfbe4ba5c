-- One row per module of one year that continues an earlier lineage. Each lineage is compared as it
-- was when last seen, on the journals that are in both years.
CREATE OR REPLACE TEMP TABLE heirs AS
WITH last_seen AS (
    SELECT lineage, max(year) AS year, arg_max(module, year) AS module
    FROM internal.module_lineages
    GROUP BY lineage
),

streams AS (
    SELECT
        last_seen.lineage,
        last_seen.year,
        now.module,
        -- The extra unit lets journals of no flow count for something.
        sum(internal.flow_units(before.flow) + 1) AS flow_before,
        sum(internal.flow_units(now.flow) + 1) AS flow_now
    FROM last_seen
    JOIN internal.memberships AS before
        ON before.year = last_seen.year AND before.module = last_seen.module
    JOIN internal.memberships AS now ON now.journal_id = before.journal_id
    WHERE now.year = $year
    GROUP BY last_seen.lineage, last_seen.year, now.module
),

-- A module's flow now, less that of journals that the lineage's last year did not have.
known AS (
    SELECT before.year, now.module, sum(internal.flow_units(now.flow) + 1) AS flow
    FROM internal.memberships AS now
    JOIN internal.memberships AS before ON before.journal_id = now.journal_id
    WHERE now.year = $year AND before.year IN (SELECT year FROM last_seen)
    GROUP BY before.year, now.module
),

scored AS MATERIALIZED (
    SELECT
        streams.lineage,
        streams.module,
        streams.year = $previous_year AS alive,
        flow_before,
        flow_now,
        flow_before / sum(flow_before) OVER (PARTITION BY streams.lineage)
            * (flow_now / known.flow) AS likeness
    FROM streams
    JOIN known ON known.year = streams.year AND known.module = streams.module
),

-- A lineage that was absorbed returns in a module that resembles it, and resembles no other more.
revived AS (
    SELECT lineage, module
    FROM scored
    QUALIFY row_number() OVER (PARTITION BY module ORDER BY likeness DESC, alive DESC, lineage) = 1
        AND NOT alive AND likeness > 0.5
),

-- Where the flow that a lineage has had in all its years is now, each year counting the same.
past_streams AS (
    SELECT descent.lineage, descent.year, now.module, sum(internal.flow_units(before.flow) + 1) AS flow
    FROM internal.module_lineages AS descent
    JOIN internal.memberships AS before ON before.year = descent.year AND before.module = descent.module
    JOIN internal.memberships AS now ON now.journal_id = before.journal_id
    WHERE now.year = $year
    GROUP BY descent.lineage, descent.year, now.module
),

past AS (
    SELECT lineage, module, sum(share) AS share
    FROM (
        SELECT lineage, module, (flow / sum(flow) OVER (PARTITION BY lineage, year))::DECIMAL(18, 12) AS share
        FROM past_streams
    )
    GROUP BY lineage, module
),

-- A living lineage goes where most of its flow goes, if it is that module's largest source. Its
-- whole past counts first, or a larger group that passed through it would carry it off.
successors AS (
    SELECT
        lineage,
        module,
        row_number() OVER (PARTITION BY lineage ORDER BY past.share DESC, module) = 1 AS by_past
    FROM scored
    JOIN past USING (lineage, module)
    ANTI JOIN revived USING (module)
    WHERE alive
    QUALIFY (by_past OR row_number() OVER (PARTITION BY lineage ORDER BY flow_before DESC, module) = 1)
        AND row_number() OVER (PARTITION BY module ORDER BY flow_now DESC, lineage) = 1
)

SELECT lineage, module
FROM revived
UNION ALL
SELECT lineage, arg_max(module, by_past)
FROM successors
GROUP BY lineage;
