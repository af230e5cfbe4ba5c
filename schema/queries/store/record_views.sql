-- One row per view that this release installed.
DELETE FROM internal.installed_views;

INSERT INTO internal.installed_views
SELECT unnest($names) AS name, unnest($digests) AS digest;
