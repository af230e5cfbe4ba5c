-- Its rows are single citations, since it has no column of counts.
ALTER TABLE internal.sources ADD COLUMN lists_events BOOLEAN DEFAULT false;

UPDATE internal.sources
SET lists_events = true
WHERE format = 'table'
    AND source_id IN (SELECT source_id FROM internal.source_notes WHERE contains(message, 'no count column'));

-- 'quarter' or 'month' if that is how it names its periods, and otherwise empty.
ALTER TABLE internal.sources ADD COLUMN part_of_year VARCHAR DEFAULT '';

-- None of its links has a direction. `undirected` says that some have none.
ALTER TABLE internal.sources ADD COLUMN all_undirected BOOLEAN DEFAULT false;

UPDATE internal.sources SET all_undirected = undirected AND format <> 'pajek';
