"""What can be asked of a project: check, compare, size and batch."""
