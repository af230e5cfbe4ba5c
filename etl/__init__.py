"""Users' files to citation rows. Internal: programs call `fieldshift.load`."""
