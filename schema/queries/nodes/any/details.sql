-- One row per node that has more to show than its name: none.
CREATE OR REPLACE TEMP VIEW new_details AS FROM internal.node_details LIMIT 0;
