"""What every package needs: problems, texts, safe files, and YAML with positions."""
