line: {de: "Zeile {line}", en: "line {line}"}
did_you_mean: {de: "Meinten Sie „{word}“?", en: "Did you mean “{word}”?"}
known_are: {de: "Möglich sind: {words}.", en: "Possible are: {words}."}
not_found:
  de: Die Datei gibt es nicht. Prüfen Sie Namen und Ordner.
  en: There is no such file. Check the name and the folder.
unreadable:
  de: Die Datei lässt sich nicht lesen ({cause}). Prüfen Sie Pfad und Zugriffsrechte.
  en: The file cannot be read ({cause}). Check the path and the permissions.
unwritable:
  de: Die Datei lässt sich nicht schreiben ({cause}). Prüfen Sie den Ordner, und schließen Sie Programme, die sie geöffnet haben. Eine frühere Fassung ist unverändert.
  en: The file cannot be written ({cause}). Check the folder, and close programs that hold it open. An earlier version is unchanged.
too_large:
  de: Die Datei ist größer als {megabytes} MB. Teilen Sie sie auf.
  en: The file is larger than {megabytes} MB. Split it.
not_text:
  de: Das ist keine lesbare Textdatei. Speichern Sie sie als UTF-8.
  en: This is not a readable text file. Save it as UTF-8.
control_character:
  de: Die Datei enthält ein Steuerzeichen. Schreiben Sie die Zeile neu.
  en: The file holds a control character. Type the line again.
empty:
  de: "Die Datei ist leer. Sie muss mit „format: 1“ beginnen."
  en: "The file is empty. It must begin with “format: 1”."
several_documents:
  de: Hier beginnt ein zweites YAML-Dokument. Entfernen Sie die Zeile „---“.
  en: A second YAML document begins here. Remove the line “---”.
syntax:
  de: Das ist kein gültiges YAML ({cause}). Prüfen Sie Einrückung, Klammern und Doppelpunkte; Text mit Sonderzeichen gehört in Anführungszeichen.
  en: This is not valid YAML ({cause}). Check indentation, brackets and colons; put text with special characters in quotes.
tab:
  de: Die Zeile enthält einen Tabulator. Rücken Sie mit Leerzeichen ein.
  en: The line holds a tab. Indent with spaces.
too_deep:
  de: Die Angaben sind tiefer als {limit} Ebenen verschachtelt. Prüfen Sie die Klammern.
  en: The entries are nested deeper than {limit} levels. Check the brackets.
too_many_values:
  de: Die Datei enthält mehr als {limit} Werte. Teilen Sie sie auf.
  en: The file holds more than {limit} values. Split it.
unknown_alias:
  de: Der Verweis *{name} hat keinen Anker &{name} weiter oben. Text, der mit * beginnt, gehört in Anführungszeichen.
  en: The alias *{name} has no anchor &{name} above it. Put text that begins with * in quotes.
key_not_text:
  de: Vor dem Doppelpunkt muss ein einfacher Name stehen. Text mit Klammern gehört in Anführungszeichen.
  en: A plain name must stand before the colon. Put text with brackets in quotes.
repeated_key:
  de: „{name}“ steht schon in Zeile {first}. Entfernen Sie eine der beiden Angaben.
  en: “{name}” already stands in line {first}. Remove one of the two.
comma_in_brackets:
  de: In Klammern trennt das Komma in „{text}“ zwei Angaben. Setzen Sie den Wert in Anführungszeichen oder schreiben Sie einen Dezimalpunkt; zwei Werte trennt ein Komma mit Leerzeichen.
  en: Inside brackets the comma in “{text}” separates two entries. Put the value in quotes or write a decimal point; to separate two values, put a space after the comma.
tab_width:
  de: Ab hier ist mit Tabulatoren eingerückt, deren Breite den Aufbau der Datei verändern kann. Rücken Sie mit Leerzeichen ein.
  en: From here on tabs indent, and their width may change the file's structure. Indent with spaces.
tight_colon:
  de: Nach dem Doppelpunkt fehlt ein Leerzeichen. Ergänzen Sie es.
  en: A space is lacking after the colon. Add it.
not_closed:
  de: Eine Klammer oder ein Anführungszeichen dieser Zeile ist nicht geschlossen, oder zwischen zwei Angaben fehlt das Komma (bemerkt in Zeile {noticed}). Ergänzen Sie das Zeichen.
  en: A bracket or quote of this line is not closed, or the comma between two entries is lacking (noticed in line {noticed}). Add it.
exists:
  de: Die Datei gibt es schon; sie ist unverändert. Wählen Sie einen anderen Namen, oder ersetzen Sie sie mit --force.
  en: The file exists already, and is unchanged. Choose another name, or replace it with --force.
read_only:
  de: Die Datei ist schreibgeschützt und bleibt unverändert. Wählen Sie einen anderen Namen, oder heben Sie den Schreibschutz auf.
  en: The file is read-only, and is unchanged. Choose another name, or make it writable.
not_a_file:
  de: Das ist ein Ordner oder ein Gerät. Nennen Sie eine Datei.
  en: This is a folder or a device. Name a file.
no_room:
  de: Die Datei lässt sich nicht zu Ende schreiben ({cause}). Schaffen Sie Platz, oder wählen Sie ein anderes Laufwerk. Eine frühere Fassung ist unverändert.
  en: The file cannot be written to its end ({cause}). Make room, or choose another drive. An earlier version is unchanged.
