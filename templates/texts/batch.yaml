about:
  de: Prüft ein Bauteil für jede Zeile einer CSV- oder XLSX-Tabelle. Eine Spalte ersetzt eine Eingabe, z. B. „width [m]“, „G.V [kN]“ oder „Sand.friction_angle [°]“.
  en: Checks one element for each row of a CSV or XLSX table. A column overrides one input, e.g. “width [m]”, “G.V [kN]” or “Sand.friction_angle [°]”.
element: {de: "Das Bauteil; entbehrlich, wenn es nur eines gibt", en: The element; not needed if there is only one}
output: {de: "Ergebnisdatei, .csv oder .xlsx", en: "The file to write, .csv or .xlsx"}
sheet: {de: Blatt der Arbeitsmappe, en: The workbook's sheet}
table: {de: "Tabelle wie bei batch, oder deren Ergebnisdatei", en: "A table as for batch, or its output"}
row: {de: "Zeile dieser Tabelle, gezählt wie in Excel", en: "The row of that table, counted as in Excel"}
table_and_row: {de: --table und --row gehören zusammen., en: --table and --row go together.}
sheet_name: {de: Ergebnisse, en: Results}
error: {de: fehlerhaft, en: faulty}
summary: {de: "{element} nach {code}: {counts}. Geschrieben: {file}", en: "{element} under {code}: {counts}. Written: {file}"}
labels: {de: "Ohne Einfluss übernommene Spalten: {names}", en: "Columns passed through without effect: {names}"}
unread: {de: "Diese Eingaben verwendet das Regelwerk nicht: {names}", en: "The code does not use these inputs: {names}"}
more_problems: {de: Alle Fehler stehen in der Spalte „message“., en: The column “message” holds all faults.}
which_element:
  de: "Das Projekt enthält mehrere Bauteile. Nennen Sie eines von: {known}."
  en: "The project holds several elements. Name one of: {known}."
unknown_column:
  de: „{name}“ sieht aus wie eine Eingabe, ist aber keine von {element}. {hint} Soll die Spalte nur mitlaufen, beginnen Sie ihre Überschrift mit „#“.
  en: “{name}” looks like an input, but is none of {element}. {hint} If the column is only to be passed through, begin its heading with “#”.
not_an_input:
  de: Das ist keine Eingabe des Bauteils. Entfernen Sie die Spalte.
  en: This is no input of the element. Remove the column.
no_inputs:
  de: Keine Spalte nennt eine Eingabe von {element}. Die Kopfzeile braucht Namen wie in der Projektdatei, z. B. „width [m]“ oder „G.V [kN]“.
  en: No column names an input of {element}. The header needs names as in the project file, e.g. “width [m]” or “G.V [kN]”.
several_inputs:
  de: "Die Überschrift passt zu mehreren Eingaben. Schreiben Sie eine von: {names}."
  en: "The heading fits several inputs. Write one of: {names}."
input_twice:
  de: Die Spalte „{first}“ setzt schon dieselbe Eingabe. Entfernen Sie eine der beiden.
  en: The column “{first}” already sets the same input. Remove one of the two.
not_one_value:
  de: Diese Eingabe ist eine Liste oder Gruppe und passt nicht in eine Zelle. Nennen Sie einen einzelnen Wert daraus, oder ändern Sie die Projektdatei.
  en: This input is a list or a group, and does not fit a cell. Name a single value in it, or change the project file.
formula_heading:
  de: Die Überschrift ist eine Formel ohne gespeicherten Wert. Tragen Sie den Namen als Text ein.
  en: The heading is a formula without a stored value. Enter the name as text.
no_unit:
  de: Die Einheit fehlt. Schreiben Sie die Überschrift z. B. als „{name} [{unit}]“.
  en: The unit is missing. Write the heading as e.g. “{name} [{unit}]”.
empty_cell:
  de: Die Zelle ist leer; das kann den Wert der Projektdatei oder keine Angabe bedeuten. Tragen Sie den Wert ein, oder „-“ für keine Angabe.
  en: The cell is empty, which may mean the project file's value or none. Enter the value, or “-” for none.
no_such_layer:
  de: Das Profil des Bauteils hat nicht genau eine Schicht „{name}“. Prüfen Sie den Namen, oder wählen Sie das Profil in einer Spalte „profile“.
  en: The element's profile does not have exactly one layer “{name}”. Check the name, or choose the profile in a column “profile”.
no_profile:
  de: „{name}“ gehört zum Baugrundprofil, aber das Bauteil hat keines. Ergänzen Sie es in der Projektdatei.
  en: “{name}” belongs to the ground profile, but the element has none. Add it to the project file.
other_unit:
  de: In dieser Zeile muss „{name}“ in {unit} angegeben sein, anders als in der Projektdatei. Ergänzen Sie dafür eine Spalte.
  en: In this row “{name}” must be given in {unit}, unlike in the project file. Add a column for it.
incomplete: {de: "„{name}“ fehlt. Ergänzen Sie dafür eine Spalte.", en: "“{name}” is missing. Add a column for it."}
layer_order:
  de: Die Schicht „{lower}“ endet nicht tiefer als „{upper}“ darüber. „bottom“ ist die Tiefe unter Gelände, nicht die Dicke.
  en: The layer “{lower}” ends no deeper than “{upper}” above it. “bottom” is the depth below ground, not the thickness.
no_such_row:
  de: Zeile {row} enthält keine Werte. Die Werte stehen in den Zeilen {first} bis {last}, gezählt wie in Excel.
  en: Row {row} holds no values. The values stand in rows {first} to {last}, counted as in Excel.
unknown_ending:
  de: Die Ergebnisdatei muss auf .csv oder .xlsx enden.
  en: The output must end in .csv or .xlsx.
would_overwrite:
  de: Die Ergebnisdatei würde eine Eingabedatei überschreiben. Wählen Sie einen anderen Namen.
  en: The output would overwrite an input file. Choose another name.
too_many_for_excel:
  de: Ein Excel-Blatt fasst höchstens {limit} Zeilen. Schreiben Sie eine CSV-Datei.
  en: An Excel sheet holds at most {limit} rows. Write a CSV file.
unequal_lengths:
  de: Die Spalten sind verschieden lang ({counts}). Jede braucht einen Wert je Variante.
  en: The columns differ in length ({counts}). Each needs one value for each variant.
not_a_column:
  de: Hier wird eine Liste oder ein eindimensionales Array erwartet.
  en: A list or a one-dimensional array is expected here.
not_a_result:
  de: Die Datei gibt es schon, und sie enthält anderes als das Ergebnis eines früheren Laufs. Wählen Sie einen anderen Namen, oder ersetzen Sie sie mit --force.
  en: The file exists, and holds something other than the result of an earlier run. Choose another name, or replace it with --force.
no_levels:
  de: Eine Tabelle nimmt keine Höhen ({unit}). Rechnen Sie sie in Tiefen unter Gelände um.
  en: A table takes no levels ({unit}). Turn them into depths below ground.
level_on_other_ground:
  de: „{name}“ ist im Projekt als Höhe angegeben, und die Profile haben verschiedene Geländehöhen. Geben Sie die Tiefe in einer eigenen Spalte an.
  en: “{name}” is given as a level in the project, and the profiles have different ground levels. Give the depth in a column of its own.
