-- Stores what the nodes have to show besides their names: nothing.
SELECT 1;
