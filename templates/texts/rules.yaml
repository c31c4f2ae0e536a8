format:
  de: "Eine Regeldatei beginnt mit „format: {known}“ oder einer kleineren Zahl. Ein höheres Format braucht eine neuere Programmversion."
  en: "A rule file begins with “format: {known}” or a lower number. A higher format needs a newer version of the program."
no_folder:
  de: Das ist kein Ordner mit Regeldateien (*.yaml). Prüfen Sie den Pfad.
  en: This is not a folder with rule files (*.yaml). Check the path.
too_many_files:
  de: Der Ordner enthält mehr als {limit} YAML-Dateien. Nennen Sie den Ordner, der nur die Regeln enthält.
  en: The folder holds more than {limit} YAML files. Name the folder that holds only the rules.
missing_key: {de: "Hier fehlt „{key}“. Ergänzen Sie es.", en: "“{key}” is missing here. Add it."}
no_source:
  de: "Die Regel nennt ihre Quelle nicht. Ergänzen Sie „source: text“, „secondary“ oder „reading“."
  en: "The clause does not name its source. Add “source: text”, “secondary” or “reading”."
factor_rows:
  de: "Unter „factors“ steht „rows“, und jede Zeile hat fünf Einträge: [Name, Symbol, Werte, deutscher Text, englischer Text]."
  en: "“factors” holds “rows”, and each row has five entries: [name, symbol, values, German text, English text]."
no_number:
  de: Eine Regel aus dem Normtext braucht ihre Fundstelle. Ergänzen Sie „clause“.
  en: A clause from the norm's text needs its number. Add “clause”.
unknown_key:
  de: "„{key}“ gehört nicht hierher. {hint} (Text mit Komma gehört in geschweiften Klammern in Anführungszeichen.)"
  en: "“{key}” does not belong here. {hint} (Inside braces, put text with a comma in quotes.)"
bad_value: {de: "Der Wert von „{key}“ passt nicht ({cause}).", en: "The value of “{key}” does not fit ({cause})."}
key_not_here:
  de: „{key}“ hat bei „{name}“ keine Bedeutung. Entfernen Sie es.
  en: “{key}” has no meaning with “{name}”. Remove it.
one_of: {de: "Hier muss genau eines stehen von: {keys}.", en: "Exactly one of these must stand here: {keys}."}
one_role: {de: "Eine Regel braucht genau eines von: {roles}.", en: "A clause needs exactly one of: {roles}."}
no_edition:
  de: Die Regeln gehören zu keiner Ausgabe. Ergänzen Sie „edition“ hier oder in einer edition.yaml im selben Ordner.
  en: The clauses belong to no edition. Add “edition” here or in an edition.yaml in the same folder.
declared_twice:
  de: „{name}“ ist schon in {other} vereinbart. Benennen Sie eines um.
  en: “{name}” is already declared in {other}. Rename one.
defined_twice:
  de: "„{name}“ ist schon in {other} definiert. Benennen Sie es um, oder ersetzen Sie es aus einer anderen Ausgabe mit „replaces: yes“."
  en: "“{name}” is already defined in {other}. Rename it, or replace it from another edition with “replaces: yes”."
name_taken:
  de: „{name}“ ist schon der Name einer Eingabe oder einer anderen Größe. Wählen Sie einen anderen.
  en: “{name}” is already the name of an input or another quantity. Choose another.
input_name_taken:
  de: Zwei Eingaben heißen in Formeln „{name}“; die andere steht in {other}. Geben Sie einer mit „name“ einen anderen Namen.
  en: Two inputs are called “{name}” in formulas; the other stands in {other}. Give one another “name”.
bad_name:
  de: „{name}“ taugt nicht als Name. Verwenden Sie Buchstaben, Ziffern und _.
  en: “{name}” will not do as a name. Use letters, digits and _.
unknown_element:
  de: Die Bauteilart „{name}“ gibt es nicht. Vereinbaren Sie sie unter „elements“.
  en: There is no kind of element “{name}”. Declare it under “elements”.
unknown_code:
  de: "Das Regelwerk „{name}“ gibt es nicht. Möglich sind: {known}."
  en: "There is no code “{name}”. Possible are: {known}."
unknown_edition: {de: "Die Ausgabe „{name}“ gibt es nicht. {hint}", en: "There is no edition “{name}”. {hint}"}
unknown_axis: {de: "Über „{name}“ lässt sich nicht laufen. {hint}", en: "“{name}” cannot be run over. {hint}"}
unknown_reference: {de: "„{name}“ gibt es hier nicht. {hint}", en: "There is no “{name}” here. {hint}"}
axis_as_value:
  de: „{name}“ ist eine Liste und kein Wert. Bilden Sie eine Summe oder ein Maximum darüber.
  en: “{name}” is a list, not a value. Take a sum or a maximum over it.
nothing_to_remove:
  de: „{name}“ steht in keiner früheren Ausgabe. Ein Nachweis heißt hier „check:NAME“.
  en: “{name}” stands in no earlier edition. A check is written “check:NAME” here.
nothing_to_borrow:
  de: „{name}“ bezeichnet keine Definition. Schreiben Sie AUSGABE oder AUSGABE/NAME.
  en: “{name}” names no definition. Write EDITION or EDITION/NAME.
cycle:
  de: "Zirkelbezug: {names}. Lösen Sie ihn auf, oder verwenden Sie „iterate“."
  en: "Circular reference: {names}. Break it, or use “iterate”."
chain_too_long:
  de: Mehr als {limit} Definitionen bauen aufeinander auf. Fassen Sie einige zusammen.
  en: More than {limit} definitions build on each other. Merge some.
unbound_axis:
  de: „{name}“ hängt von „{axes}“ ab, läuft aber nicht darüber. Ergänzen Sie „over“, eine Summe oder „at_depth“.
  en: “{name}” depends on “{axes}” but does not run over it. Add “over”, a sum or “at_depth”.
layer_range:
  de: „between“ braucht zwei Werte und gilt nur für „layers“ allein, „integral“, „depth_where“ und „vary“.
  en: “between” takes two values, and goes only with “layers” alone, “integral”, “depth_where” and “vary”.
otherwise_not_last:
  de: Nur der letzte Fall darf ohne „when“ stehen.
  en: Only the last case may stand without “when”.
needs_inequality:
  de: „depth_where“ braucht eine einzelne Ungleichung.
  en: “depth_where” takes a single inequality.
arguments: {de: "„{name}“ braucht genau diese Angaben: {wanted}.", en: "“{name}” takes exactly these: {wanted}."}
table_shape:
  de: Die Tabelle muss {rows} Zeile(n) mit je {columns} Werten haben, wie ihre Köpfe. Ein leeres Feld ist „-“.
  en: The table must have {rows} row(s) of {columns} values each, like its headings. An empty cell is “-”.
table_cell:
  de: „{cell}“ passt nicht als Tabellenwert. Zahlen stehen ohne Einheit und mit Dezimalpunkt.
  en: “{cell}” will not do as a cell. Numbers stand without a unit and with a decimal point.
table_keys:
  de: Die Stützstellen für „{name}“ müssen verschiedene Wörter oder aufsteigende Zahlen sein.
  en: The keys for “{name}” must be distinct words or ascending numbers.
table_interpolation:
  de: "Geben Sie für „{name}“ an, was zwischen den Stützstellen gilt: „between: linear“, „lower“, „upper“ oder „exact“. Nur Zahlen werden linear inter- und extrapoliert."
  en: "Say what holds between the keys of “{name}”: “between: linear”, “lower”, “upper” or “exact”. Only numbers are interpolated and extrapolated linearly."
table_points:
  de: „points“ nennt eine Eingabe aus Wertepaaren. Dazu gehört nur „columns“ mit „by“ und „between“.
  en: “points” names an input of pairs. Only “columns” with “by” and “between” goes with it.
input_incomplete: {de: "Der Eingabe fehlt eine Angabe ({name}).", en: "The input lacks an entry ({name})."}
input_unit: {de: "„{name}“ ist keine bekannte Einheit.", en: "“{name}” is not a known unit."}
input_default:
  de: Der Vorgabewert von „{name}“ passt nicht zu Art oder Einheit der Eingabe.
  en: The default of “{name}” does not fit the input's type or unit.
list_in_list:
  de: Die Liste „{name}“ steht in einer Liste. Verwenden Sie dort „series“ oder „points“.
  en: The list “{name}” stands in a list. Use “series” or “points” there.
chart_kind:
  de: Ein Diagramm hat entweder „bars“ oder „curves“ mit der Achse „y“.
  en: A chart has either “bars”, or “curves” with the axis “y”.
chart_unit:
  de: Die Einheit „{unit}“ der Diagrammachse ist unbekannt.
  en: The unit “{unit}” of the chart's axis is unknown.
