"""Checks many variants of one element: a column overrides one input, and a row is one variant."""
