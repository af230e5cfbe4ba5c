-- One row.
SELECT EXISTS (FROM internal.citations WHERE article IS NULL);
