"""The audit record, and what can be done with it later."""
