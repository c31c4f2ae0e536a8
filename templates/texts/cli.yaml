about:
  de: "Prüft geotechnische Entwürfe nach Normen. Rückgabewert: 0 erfüllt, 1 nicht erfüllt, 2 fehlerhafte Eingabe, 3 offen, 4 nicht zu Ende gekommen."
  en: "Checks geotechnical designs against norms. Exit status: 0 holds, 1 fails, 2 bad input, 3 open, 4 could not finish."
usage: {de: "Aufruf:", en: "Usage:"}
options: {de: Optionen, en: Options}
commands: {de: Befehle, en: Commands}
rules: {de: Ordner mit eigenen Regeldateien; mehrfach möglich, en: Folder with your own rule files; may be repeated}
lang: {de: "Sprache; ohne Angabe Deutsch", en: "Language; German by default"}
code: {de: "Regelwerk; „normcheck rules list“ nennt alle", en: "Code; “normcheck rules list” names them all"}
json: {de: Ergebnis als JSON ausgeben, en: Print the result as JSON}
check: {de: Prüft einen Entwurf., en: Checks a design.}
unknown_command: {de: "Den Befehl „{name}“ gibt es nicht. {hint}", en: "There is no command “{name}”. {hint}"}
unknown_option: {de: "Die Option „{name}“ gibt es hier nicht. {hint}", en: "There is no option “{name}” here. {hint}"}
missing: {de: "Die Angabe {name} fehlt.", en: "{name} is missing."}
bad_value: {de: "Der Wert für {name} passt nicht ({cause})", en: "The value for {name} does not fit ({cause})"}
option_usage: {de: "Zu {name} fehlt der Wert, oder die Option nimmt keinen.", en: "{name} lacks its value, or takes none."}
bad_usage: {de: "Der Aufruf passt nicht ({cause}).", en: "The call does not fit ({cause})."}
see_help: {de: "Hilfe: {command} --help", en: "Help: {command} --help"}
repeated:
  de: "{name} ist mehrmals angegeben ({values}), nimmt aber nur einen Wert. Rufen Sie den Befehl für jeden einzeln auf."
  en: "{name} is given several times ({values}), but takes only one value. Run the command once for each."
closed_pipe:
  de: Die Ausgabe wurde geschlossen, bevor alles geschrieben war. Das ist kein Prüfergebnis.
  en: The output was closed before everything was written. This is no verdict.
no_memory:
  de: Der Arbeitsspeicher reicht nicht. Das ist kein Prüfergebnis. Schließen Sie andere Programme, oder teilen Sie das Projekt auf.
  en: There is not enough memory. This is no verdict. Close other programs, or split the project.
system_fault:
  de: Lesen oder Schreiben ist fehlgeschlagen ({cause}). Das ist kein Prüfergebnis. Prüfen Sie Speicherplatz und Zugriffsrechte.
  en: Reading or writing failed ({cause}). This is no verdict. Check the free space and the permissions.
own_fault:
  de: "normcheck hat einen eigenen Fehler ({cause}; {place}). Das ist kein Prüfergebnis. Bitte melden Sie ihn mit diesem Text und den Eingabedateien."
  en: "normcheck has a fault of its own ({cause}; {place}). This is no verdict. Please report it with this text and the input files."
