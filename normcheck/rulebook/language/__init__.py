"""The rule language: a model for each role of a clause and for each mechanism, with its type check."""
