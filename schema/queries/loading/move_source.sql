-- Follows a file that was renamed or moved.
UPDATE internal.sources SET path = $path, name = $name WHERE source_id = $source_id;
