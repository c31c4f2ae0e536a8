command: {de: "Übernimmt Auflagerkräfte, Bohrprofile oder Drucksondierungen in ein Projekt.", en: "Takes support forces, boreholes or cone tests into a project."}
command_forces: {de: Liest Auflagerkräfte je Lager und Lastfall aus einer CSV- oder XLSX-Tabelle., en: Reads support forces by support and load case from a CSV or XLSX table.}
option_output: {de: "Ergebnis als .yaml oder .xlsx; ohne Angabe auf die Standardausgabe", en: "The result as .yaml or .xlsx; standard output by default"}
option_into: {de: "Projekt, das ergänzt wird", en: Project to add to}
option_mapping: {de: "Zuordnung von Spalten, Einheiten, Vorzeichen und Lastfällen (YAML)", en: "Mapping of columns, units, signs and load cases (YAML)"}
option_profile: {de: "Profil, dessen Schichten gefüllt werden", en: Profile whose layers are filled}
option_start: {de: "Tiefe des Sondieransatzes unter dem Gelände des Profils, z. B. 0,5m", en: "Depth of the test's zero below the profile's ground, e.g. 0.5m"}
done: {de: "Übernommen:", en: "Taken over:"}
unfilled: {de: "Zu ergänzen oder zu prüfen:", en: "Not filled, or to be looked at:"}
written:
  de: "{file} ist geschrieben. Was die Nachweise außerdem brauchen, nennt: normcheck check \"{file}\""
  en: "{file} is written. This names what else the checks need: normcheck check \"{file}\""
unfit:
  de: "Die übernommenen Werte ergäben kein gültiges Projekt; nichts wurde geschrieben:"
  en: "The values taken over would not make a valid project; nothing was written:"

key_format: {de: Formatnummer, en: Format number}
key_element: {de: "Art des Bauteils, z. B. footing", en: "Kind of element, e.g. footing"}
key_sheet: {de: Blatt, en: Sheet}
key_decimal_mark: {de: Dezimalzeichen, en: Decimal mark}
key_support_column: {de: Überschrift der Spalte mit den Lagern, en: Heading of the column of supports}
key_case_column: {de: Überschrift der Spalte mit den Lastfällen, en: Heading of the column of load cases}
key_fill_down: {de: Lager gilt für die Zeilen darunter, en: A support holds for the rows below}
key_columns: {de: Spalten der Kräfte und Momente, en: Columns of forces and moments}
key_column: {de: Überschrift der Spalte, en: Heading of the column}
key_unit: {de: Einheit in der Tabelle, en: Unit in the table}
key_sign: {de: "Vorzeichen: gleich oder umgekehrt", en: "Sign: same or opposite"}
key_load_cases: {de: Lastfälle, en: Load cases}
key_case: {de: Lastfall in der Tabelle, en: Load case in the table}
key_action: {de: Name der Einwirkung, en: Name of the action}
key_design_actions: {de: "Lastfälle, die fertige Bemessungskombinationen sind", en: Load cases that are finished design combinations}
key_position: {de: Spalten der Koordinaten, en: Columns of the coordinates}
key_ignore_cases: {de: Übergangene Lastfälle, en: Load cases to pass over}
key_supports: {de: Lager, en: Supports}
key_support: {de: Lager in der Tabelle, en: Support in the table}
key_id: {de: Bezeichnung des Bauteils, en: Identifier of the element}
key_ignore_supports: {de: Übergangene Lager, en: Supports to pass over}
key_set: {de: Angaben für jedes Bauteil, en: Entries for every element}
key_defaults: {de: "Angaben, wo das Bauteil keine hat", en: Entries where the element has none}
unit_unfit: {de: "Die Einheit „{found}“ passt nicht zu dieser Größe. Verwenden Sie z. B. {unit}.", en: "The unit “{found}” does not fit this quantity. Use e.g. {unit}."}
mapped_twice: {de: "„{name}“ ist schon zugeordnet. Entfernen Sie eine der Zuordnungen.", en: "“{name}” is mapped already. Remove one of the two."}
no_components: {de: "Ordnen Sie mindestens eines zu: {known}.", en: "Map at least one of: {known}."}
action_differs:
  de: Die Einwirkung „{name}“ ist weiter oben anders beschrieben. Lastfälle einer Einwirkung werden addiert und brauchen dieselben Angaben.
  en: The action “{name}” is described differently above. The load cases of one action are added, and need the same entries.
no_kind:
  de: Von „{name}“ ist nicht bekannt, ob sie ständig oder veränderlich ist. Ergänzen Sie „kind“, hier oder unter „load_cases“ des Projekts.
  en: It is not known whether “{name}” is permanent or variable. Add “kind”, here or under the project's “load_cases”.
no_load_cases:
  de: „load_cases“ fehlt. Ordnen Sie die Lastfälle hier zu, oder legen Sie sie in dem Projekt an, das Sie mit --into nennen.
  en: “load_cases” is missing. Map the load cases here, or declare them in the project that you name with --into.
position_differs:
  de: Das Lager „{support}“ hat weiter oben andere Koordinaten. Prüfen Sie die Spalten unter „position“.
  en: The support “{support}” has other coordinates further up. Check the columns under “position”.
load_cases_declared: {de: "Neue Lastfälle des Projekts: {names}.", en: "New load cases of the project: {names}."}
load_cases_shared:
  de: "{names}: Einwirkungen dort heißen wie neue Lastfälle und übernehmen von ihnen, was sie nicht selbst angeben."
  en: "{names}: actions there have the names of new load cases, and take from them what they do not say themselves."
design_read:
  de: "Als Bemessungswerte ohne weiteren Beiwert übernommen: {names}."
  en: "Taken as design values, with no further factor: {names}."
no_design_rows: {de: "Keine Zeile passt zu „design_actions: {pattern}“.", en: "No row fits “design_actions: {pattern}”."}
no_column: {de: "Die Spalte „{name}“ gibt es nicht. {hint}", en: "There is no column “{name}”. {hint}"}
column_twice: {de: "Mehrere Spalten heißen „{name}“. Benennen Sie eine um.", en: "Several columns are called “{name}”. Rename one."}
unit_conflict:
  de: Die Tabelle nennt die Einheit {stated}, die Zuordnung {mapped}. Berichtigen Sie die Zuordnung.
  en: The table names the unit {stated}, the mapping {mapped}. Mend the mapping.
unmapped_cases:
  de: Der Lastfall „{name}“ ist nicht zugeordnet. Nennen Sie ihn unter „load_cases“ oder „ignore_cases“; eine Summenzeile gehört unter „ignore_supports“.
  en: The load case “{name}” is not mapped. Name it under “load_cases” or “ignore_cases”; a row of sums belongs under “ignore_supports”.
unmapped_supports:
  de: Das Lager „{name}“ ist nicht zugeordnet. Nennen Sie es unter „supports“ oder „ignore_supports“.
  en: The support “{name}” is not mapped. Name it under “supports” or “ignore_supports”.
no_support:
  de: "Hier steht kein Lager. Gilt das der Zeile darüber, schreiben Sie „fill_down: ja“ in die Zuordnung."
  en: "No support stands here. If that of the row above holds, write “fill_down: yes” in the mapping."
row_twice:
  de: Lager „{support}“ mit Lastfall „{case}“ steht schon in Zeile {first}. Geben Sie einzelne Lastfälle aus, keine Größt- und Kleinstwerte.
  en: Support “{support}” with load case “{case}” already stands in line {first}. Export single load cases, not maxima and minima.
too_many_supports: {de: "Die Tabelle hat mehr als {limit} Lager. Teilen Sie sie auf.", en: "The table has more than {limit} supports. Split it."}
no_rows:
  de: Keine Zeile gehört zu einem zugeordneten Lager und Lastfall. Prüfen Sie die Zuordnung.
  en: No row belongs to a mapped support and load case. Check the mapping.
forces_read: {de: "{rows} Zeilen aus {file} für {names}.", en: "{rows} rows of {file} for {names}."}
component: {de: "{name} = {sign}{column} [{unit}]", en: "{name} = {sign}{column} [{unit}]"}
ignored_cases: {de: "Übergangene Lastfälle: {names}.", en: "Load cases passed over: {names}."}
ignored_supports: {de: "Übergangene Lager: {names}.", en: "Supports passed over: {names}."}
forces_caution:
  de: Die Werte gelten als charakteristisch. Auflagerkräfte enthalten das Eigengewicht der Gründung in der Regel nicht.
  en: The values count as characteristic. As a rule, support forces do not include the foundation's own weight.
actions_replaced: {de: "{element}: {names} aus dem Projekt ist ersetzt.", en: "{element}: {names} of the project is replaced."}
actions_kept:
  de: "{element}: {names} aus dem Projekt bleibt neben den neuen Einwirkungen. Prüfen Sie, ob etwas doppelt zählt."
  en: "{element}: {names} from the project stays beside the new actions. Check that nothing counts twice."
cases_absent: {de: "{element}: Die Tabelle hat keine Zeile für {names}.", en: "{element}: the table has no row for {names}."}
new_elements:
  de: "Neu angelegt, nur mit den Angaben der Zuordnung: {names}. Abmessungen und Baugrund stehen nicht in der Tabelle."
  en: "Newly made, with only what the mapping gives: {names}. Dimensions and ground are not in the table."
not_in_table: {de: "Ohne Zeile in der Tabelle: {names}.", en: "Without a row in the table: {names}."}
components_unmapped: {de: "Keiner Spalte zugeordnet, also nicht angesetzt: {names}.", en: "Mapped to no column, and so not applied: {names}."}
columns_unused: {de: "Nicht gelesene Spalten: {names}.", en: "Columns not read: {names}."}

replaced: {de: "{owner}: „{name}: {old}“ ist ersetzt.", en: "{owner}: “{name}: {old}” is replaced."}
