-- Fills the tables of a new network that always hold one row.
INSERT INTO internal.default_recipe SELECT MAP {} WHERE NOT EXISTS (FROM internal.default_recipe);

INSERT INTO internal.nouns SELECT $node, $nodes, $weight WHERE NOT EXISTS (FROM internal.nouns);
