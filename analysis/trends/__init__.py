"""Topics, their shares and their trends."""
