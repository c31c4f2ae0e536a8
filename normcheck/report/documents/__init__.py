"""The documents, each as a list of blocks."""
