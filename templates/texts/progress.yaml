line: {de: "{what} [{bar}] {percent} %  (Strg+C bricht ab)", en: "{what} [{bar}] {percent} %  (Ctrl+C stops it)"}
interrupted:
  de: Abgebrochen. Keine Datei ist halb geschrieben; was nicht fertig war, ist unverändert.
  en: Stopped. No file is half written; whatever was not finished is unchanged.
check: {de: Prüfen, en: Checking}
compare: {de: Vergleichen, en: Comparing}
size: {de: Maße suchen, en: Sizing}
size_together: {de: Maße aufeinander abstimmen, en: Fitting the sizes together}
batch: {de: Varianten rechnen, en: Computing variants}
report: {de: Bericht schreiben, en: Writing the report}
mutate: {de: Regeln abwandeln, en: Mutating the rules}
