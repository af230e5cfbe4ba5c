CREATE OR REPLACE TEMP VIEW unread AS
SELECT *, '' AS id FROM new_references ANTI JOIN internal.written_references USING (spelling);
