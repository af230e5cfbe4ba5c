-- One row: whether the store has articles, files from before details were kept, and any `mentions`.
SELECT
    EXISTS (FROM internal.records),
    EXISTS (FROM internal.sources SEMI JOIN internal.records USING (source_id) WHERE reader_version = 0),
    EXISTS (FROM mentions) OR ($cites AND EXISTS (FROM internal.reference_texts));
