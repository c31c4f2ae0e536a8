about:
  de: Ändert Faktoren, Vergleiche und Bedingungen einzeln und nennt die Änderungen, die kein Beispiel bemerkt. NAME ist ein Regelwerk, eine Ausgabe oder ein Teil eines Dateipfads.
  en: Changes factors, comparisons and conditions one at a time, and lists the changes that no example notices. NAME is a code, an edition or part of a file's path.
option_sample: {de: Nur so viele zufällig gewählte Änderungen, en: "Only this many changes, drawn at random"}
option_seed: {de: Startwert der Auswahl, en: Seed of the draw}
unfired: {de: "{name}: Kein Beispiel nimmt Fall {number}.", en: "{name}: No example takes case {number}."}
caught: {de: "{caught} von {count} Änderungen bemerkt ({percent} %).", en: "{caught} of {count} changes caught ({percent} %)."}
bad_rows:
  de: Mit „rows“ ist „expect“ eine Liste von Namen, und jede Zeile nennt erst die Werte von „vary“, dann die von „expect“.
  en: With “rows”, “expect” is a list of names, and each row gives the values of “vary” and then those of “expect”.
