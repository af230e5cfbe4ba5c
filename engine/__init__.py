"""Arrays in, arrays out. Internal: programs call `fieldshift.cluster`."""
