"""One project under several codes."""
