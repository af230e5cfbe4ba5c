-- Tables live in `internal` and may change with a migration. The views in `main` are the interface.
CREATE SCHEMA internal;

-- One row a migration applied.
CREATE TABLE internal.migrations (version INTEGER NOT NULL);

-- One row: the digest of the view definitions now in the store.
CREATE TABLE internal.installed_views (digest VARCHAR NOT NULL);
