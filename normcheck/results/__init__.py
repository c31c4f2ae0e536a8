"""What a study found: as findings, as steps of a derivation, as JSON and for the terminal."""
