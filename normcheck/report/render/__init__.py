"""Writes blocks as HTML or PDF."""
