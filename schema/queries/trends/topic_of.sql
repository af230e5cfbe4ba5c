-- One row if a topic holds the node.
SELECT topic FROM internal.topic_nodes WHERE journal_id = $journal_id;
