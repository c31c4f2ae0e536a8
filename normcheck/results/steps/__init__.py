"""Turns a trace into the lines of a hand calculation."""
