-- Records the snapshot settings. Returns 1 if they changed.
UPDATE internal.snapshot_defaults
SET citation_window = $citation_window, self_citations = $self_citations, citing_only = $citing_only
WHERE citation_window IS DISTINCT FROM $citation_window
    OR self_citations <> $self_citations
    OR citing_only <> $citing_only;
