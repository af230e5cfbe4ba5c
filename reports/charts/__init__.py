"""Charts of shares through time."""
