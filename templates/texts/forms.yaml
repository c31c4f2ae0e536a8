init:
  de: Legt eine Projektdatei an. Mit der Endung .yaml ist sie kommentiert, mit .xlsx eine Arbeitsmappe mit Auswahllisten.
  en: Writes a starter project. Ending in .yaml it is commented; ending in .xlsx it is a workbook with drop-downs.
schema: {de: Gibt das JSON-Schema der Projektdatei für Editoren aus., en: Prints the project file's JSON Schema for editors.}
option_from: {de: "Werte dieses Projekts übernehmen, z. B. um es in eine Arbeitsmappe zu wandeln", en: "Take this project's values, e.g. to turn it into a workbook"}
option_force: {de: Eine vorhandene Datei ersetzen, en: Replace a file that exists}
option_markdown: {de: Stattdessen alle Eingaben als Markdown-Tabellen ausgeben, en: Print all inputs as Markdown tables instead}
option_schema_output: {de: In diese Datei schreiben, en: Write to this file}
default_file: {de: projekt.yaml, en: project.yaml}
started:
  de: "{file} ist angelegt. Ersetzen Sie die Beispielwerte und die Erklärungen (facts), und prüfen Sie mit: normcheck check \"{file}\""
  en: "{file} is written. Replace the example values and the statements (facts), then run: normcheck check \"{file}\""
converted: {de: "{file} ist angelegt.", en: "{file} is written."}
unknown_ending:
  de: Ein Projekt wird als .yaml oder .xlsx geschrieben. Geben Sie der Datei eine dieser Endungen.
  en: A project is written as .yaml or .xlsx. Give the file one of these endings.
starter:
  de: |-
    Projektdatei für normcheck. Prüfen mit: normcheck check DATEI --report bericht.html
    Jede Größe trägt ihre Einheit, auch eine alte (120 Mp, 2,5 kp/cm²). Tiefen zählen ab Gelände; Lasten sind charakteristisch.
    Ein Dezimalkomma innerhalb von {{ }} oder [ ] gehört in Anführungszeichen.
    Zeilen mit „# “ sind weitere mögliche Angaben: „# “ entfernen und „…“ ersetzen. Was ein Nachweis braucht und fehlt, nennt die Prüfung.
  en: |-
    Project file for normcheck. Check it with: normcheck check FILE --report report.html
    Every quantity carries its unit, old ones too (120 Mp, 2.5 kp/cm²). Depths count from the ground; loads are characteristic.
    Put a decimal comma inside {{ }} or [ ] in quotes.
    Lines with “# ” are further possible entries: remove “# ” and replace “…”. The check names what it needs and lacks.

text: {de: Text, en: text}
flag: {de: ja oder nein, en: yes or no}
number: {de: Zahl, en: number}
whole: {de: ganzzahlig, en: whole}
series: {de: Liste von Zahlen, en: list of numbers}
points: {de: Liste von Punkten, en: list of points}
words: {de: "Liste aus: {words}", en: "list of: {words}"}
ids: {de: Liste von Bezeichnungen, en: list of ids}
mapping: {de: "Paare aus Name und Wert, z. B. bearing.utilisation: 0.63", en: "pairs of name and value, e.g. bearing.utilisation: 0.63"}
group: {de: Gruppe von Angaben, en: group of entries}
list: {de: Liste, en: list}
in_unit: {de: "in {unit}", en: "in {unit}"}
per_run: {de: bei Streifen je Meter, en: per metre on a strip}
or_none: {de: oder „kein“, en: or “none”}
none: {de: keine, en: none}
required: {de: Pflichtangabe, en: required}
default: {de: "ohne Angabe {value}", en: "default {value}"}
schema_title: {de: Projektdatei für normcheck, en: Project file for normcheck}
reference:
  de: |-
    # Eingaben

    Aus den Regeln erzeugt mit `normcheck schema --markdown`. Fehlt eine Eingabe ohne Vorgabewert, bleiben die Nachweise
    offen, die sie brauchen.
  en: |-
    # Inputs

    Generated from the rules by `normcheck schema --markdown --lang en`. The manual's page on the project file says how
    values are written. Any unit of the right dimension will do. Where an input without a default is absent, the checks
    that need it are open. A code uses only the inputs that its rules name.
reference_header: {de: "| Schlüssel | Bedeutung | Werte | Wenn sie fehlt |", en: "| Key | Meaning | Values | If absent |"}

sheet_lists: {de: "# Auswahllisten", en: "# Choices"}
sheet_notes: {de: Hinweise zum Import, en: Notes on the import}
column_label: {de: Angabe, en: Entry}
column_key: {de: Schlüssel, en: Key}
column_value: {de: Wert, en: Value}
belongs_to: {de: Gehört zu, en: Belongs to}
advice_main:
  de: "Leere Zellen gelten als nicht angegeben, leere Blätter dürfen bleiben. Prüfen mit: normcheck check DATEI.xlsx"
  en: "An empty cell counts as not given, and empty sheets may stay. Check with: normcheck check FILE.xlsx"
advice_hidden:
  de: "Die Blätter für andere Bauteile sind ausgeblendet: Rechtsklick auf ein Register, „Einblenden“. Auch ausgeblendete Blätter werden gelesen."
  en: "The sheets for other elements are hidden: right-click a tab, “Unhide”. Hidden sheets are read too."
advice_list:
  de: "Eine Zeile je Eintrag. Zahlen gelten in der Einheit der Spalte, oder Sie schreiben eine dazu (120 Mp). Eigene Spalten beginnen in Zeile 4 mit #."
  en: "One row for each item. A number is in its column's unit, unless you add one (120 Mp). Your own columns begin with # in row 4."
cell_words: {de: Mehrere mit Semikolon trennen., en: Separate several with semicolons.}
cell_ids: {de: Mehrere mit Semikolon trennen., en: Separate several with semicolons.}
cell_series: {de: "Schreibweise: 1; 2; 3.", en: "Write: 1; 2; 3."}
cell_points: {de: "Schreibweise: 0 | 0; 15 | 2,5.", en: "Write: 0 | 0; 15 | 2.5."}
cell_mapping: {de: "Schreibweise: Name = Wert; Name = Wert.", en: "Write: name = value; name = value."}
pair_twice: {de: Ein Name kommt in der Zelle zweimal vor. Entfernen Sie einen., en: A name occurs twice in the cell. Remove one.}
not_a_project:
  de: Die Arbeitsmappe hat kein Blatt mit „[project]“ im Titel. „normcheck init projekt.xlsx“ legt eine Vorlage an.
  en: The workbook has no sheet with “[project]” in its title. “normcheck init project.xlsx” writes a template.
untitled_sheet:
  de: "Das Blatt enthält Schlüssel des Projekts, aber keinen Titel. Schreiben Sie in Spalte A darüber einen von: {known}. Der Name eines eigenen Blatts beginnt mit #."
  en: "The sheet holds the project's keys, but no title. Write one of these in column A above them: {known}. Begin the name of a sheet of your own with #."
sheet_twice:
  de: Das Blatt „{other}“ enthält schon [{name}]. Führen Sie beide zusammen, oder löschen Sie eines.
  en: The sheet “{other}” already holds [{name}]. Merge the two, or delete one.
no_key_row:
  de: Die Zeile mit den Schlüsseln ({known}, …) fehlt. Übernehmen Sie sie aus einer Vorlage von „normcheck init“.
  en: The row of keys ({known}, …) is missing. Copy it from a template of “normcheck init”.
unknown_key: {de: "Den Schlüssel „{name}“ gibt es hier nicht. {hint}", en: "There is no key “{name}” here. {hint}"}
no_key:
  de: "Die Spalte enthält Werte, aber hier steht kein Schlüssel. Tragen Sie ihn ein, oder # für eine eigene Spalte."
  en: "The column holds values, but no key stands here. Enter it, or # for a column of your own."
key_twice: {de: "„{name}“ ist zweimal ausgefüllt. Entfernen Sie eines.", en: "“{name}” is filled in twice. Remove one."}
unknown_owner: {de: "„{name}“ steht nicht im Blatt {sheet}. {hint}", en: "“{name}” is not in the sheet {sheet}. {hint}"}
no_owner:
  de: "Tragen Sie ein, zu welcher Zeile des Blatts {sheet} diese gehört. {hint}"
  en: "Enter the row of the sheet {sheet} to which this one belongs. {hint}"
formulas_outdated:
  de: "Diese Formeln lesen geänderte Zellen: {cells}. Öffnen und speichern Sie die Arbeitsmappe einmal in Excel, damit sie neu berechnet werden."
  en: "These formulas read changed cells: {cells}. Open and save the workbook once in Excel, so that they are calculated anew."
onto_itself:
  de: Die Datei würde sich selbst ersetzen und dabei Kommentare, eigene Blätter und Formeln verlieren. Wählen Sie einen anderen Namen.
  en: The file would replace itself, and lose its comments, own sheets and formulas. Choose another name.
