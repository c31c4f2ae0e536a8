"""Checks many variants of one element: a column overrides one input, and a row is one variant.

The ways in are `table.open_batch` for a file, and `arrays.check_arrays` for columns in memory.
"""
