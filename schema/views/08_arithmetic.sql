-- Threads add floating-point numbers in no fixed order, so sums go through integers.

-- A flow, at most 1, in units of 2^-60.
CREATE OR REPLACE MACRO internal.flow_units(flow) AS (flow::DOUBLE * 1152921504606846976)::BIGINT;

CREATE OR REPLACE MACRO internal.flow_sum(flow) AS
sum(internal.flow_units(flow))::DOUBLE / 1152921504606846976;

-- Whole numbers add exactly as they are.
CREATE OR REPLACE MACRO internal.citation_sum(citations) AS
sum(floor(citations)) + internal.flow_sum(citations - floor(citations));

-- The number of replicates that may disagree. Rounding keeps 0.55 * 100 from counting as 56.
CREATE OR REPLACE MACRO internal.allowed(bootstraps, confidence) AS
bootstraps - greatest(1, ceil(round(confidence * bootstraps, 9)))::INTEGER;
