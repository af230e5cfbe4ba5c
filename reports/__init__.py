"""Views to pages, figures and exports. Internal: programs call `fieldshift.report`."""
