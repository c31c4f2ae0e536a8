"""The chapters of the report on a check."""
