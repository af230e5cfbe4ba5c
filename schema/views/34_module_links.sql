-- One row per year and ordered pair of different modules with flow between them.
CREATE OR REPLACE VIEW module_links AS
SELECT year, from_module, to_module, flow
FROM internal.module_links;

COMMENT ON VIEW module_links IS 'One row per year and ordered pair of different modules with flow between them. An imported year has none.';
COMMENT ON COLUMN module_links.year IS 'The year.';
COMMENT ON COLUMN module_links.from_module IS 'The module that cites.';
COMMENT ON COLUMN module_links.to_module IS 'The module that is cited.';
COMMENT ON COLUMN module_links.flow IS 'The flow on the links from the one to the other.';
