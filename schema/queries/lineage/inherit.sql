-- One row a module of one year that continues an earlier lineage. Each lineage is compared as it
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

scored AS (
    SELECT
        streams.lineage,
        streams.module,
        flow_before / sum(flow_before) OVER (PARTITION BY streams.lineage)
            * (flow_now / known.flow) AS likeness,
        streams.year = $previous_year
            AND row_number() OVER (PARTITION BY streams.lineage ORDER BY flow_before DESC, streams.module) = 1
            AND row_number() OVER (PARTITION BY streams.year, streams.module ORDER BY flow_now DESC, streams.lineage) = 1
            AS main_stream
    FROM streams
    JOIN known ON known.year = streams.year AND known.module = streams.module
),

preferred AS (
    SELECT lineage, module, likeness
    FROM scored
    WHERE main_stream OR likeness > 0.5
    QUALIFY row_number() OVER (PARTITION BY module ORDER BY likeness DESC, lineage) = 1
)

SELECT lineage, module
FROM preferred
QUALIFY row_number() OVER (PARTITION BY lineage ORDER BY likeness DESC, module) = 1;
