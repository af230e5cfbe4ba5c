-- One row per view that this release installed.
INSERT INTO internal.installed_views
SELECT unnest($names) AS name, unnest($digests) AS digest;
