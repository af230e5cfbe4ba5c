-- Tables live in `internal` and may change with a migration. The views in `main` are the interface.
CREATE SCHEMA internal;

-- One row a migration applied.
CREATE TABLE internal.migrations (version INTEGER NOT NULL);

-- One row a view that Fieldshift installed, with the digest of all that release's definitions.
CREATE TABLE internal.installed_views (name VARCHAR NOT NULL, digest VARCHAR NOT NULL);
