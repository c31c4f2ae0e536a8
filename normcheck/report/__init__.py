"""Documents: their content, calculations and figures, and their rendering."""
