"""Tests of the rules themselves: their examples, and mutations that show what the examples miss."""
