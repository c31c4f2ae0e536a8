key_format: {de: Formatnummer, en: Format number}
key_project: {de: Projekt, en: Project}
key_facts: {de: Erklärungen, en: Statements}
key_profiles: {de: Baugrundprofile, en: Ground profiles}
key_profile: {de: Baugrundprofil, en: Ground profile}
key_layers: {de: Schichten, en: Layers}
key_submitted: {de: Ergebnisse des Aufstellers, en: "The designer's results"}
key_id: {de: Bezeichnung, en: Identifier}
format:
  de: "Die Datei muss „format: {known}“ enthalten. Ein höheres Format braucht eine neuere Programmversion."
  en: "The file must hold “format: {known}”. A higher format needs a newer version of the program."
unknown_key: {de: "Die Angabe „{name}“ gibt es hier nicht. {hint}", en: "There is no entry “{name}” here. {hint}"}
required: {de: "„{name}“ ({label}) fehlt. Ergänzen Sie die Angabe.", en: "“{name}” ({label}) is missing. Add it."}
blank:
  de: Hier steht kein Wert. Tragen Sie einen ein, oder entfernen Sie die Angabe.
  en: There is no value here. Enter one, or remove the entry.
not_a_mapping:
  de: "Hier werden Angaben der Form „Name: Wert“ erwartet ({keys}, …). Prüfen Sie Doppelpunkt und Einrückung."
  en: "Entries of the form “name: value” are expected here ({keys}, …). Check the colon and the indentation."
not_a_list:
  de: Hier wird eine Liste erwartet. Beginnen Sie jeden Eintrag mit „- “, oder setzen Sie die Einträge in [ ].
  en: A list is expected here. Begin each item with “- ”, or put the items in [ ].
not_a_value:
  de: Hier wird ein einzelner Wert erwartet. Text mit Klammern oder Doppelpunkt gehört in Anführungszeichen.
  en: A single value is expected here. Put text with brackets or a colon in quotes.
not_a_point: {de: "Hier wird ein Punkt der Form [{units}] erwartet.", en: "A point of the form [{units}] is expected here."}
not_ascending:
  de: Die Werte müssen aufsteigend geordnet sein (bei Punkten die erste Zahl). Sortieren Sie die Liste.
  en: The values must ascend (of points, the first number). Sort the list.
item_count:
  de: Die Liste hat {found} Einträge; möglich sind {fewest} bis {most}.
  en: The list has {found} items; {fewest} to {most} are possible.
text_too_long: {de: "Der Text ist länger als {limit} Zeichen. Kürzen Sie ihn.", en: "The text is longer than {limit} characters. Shorten it."}
not_a_flag: {de: "„{text}“ ist weder ja noch nein. Schreiben Sie ja oder nein.", en: "“{text}” is neither yes nor no. Write yes or no."}
unknown_word: {de: "„{text}“ ist hier nicht möglich. {hint}", en: "“{text}” is not possible here. {hint}"}
not_a_number: {de: "„{text}“ ist keine Zahl. Schreiben Sie z. B. {example}.", en: "“{text}” is not a number. Write e.g. {example}."}
not_whole: {de: "„{text}“ muss eine ganze Zahl sein.", en: "“{text}” must be a whole number."}
no_unit: {de: "Bei „{text}“ fehlt die Einheit. Ergänzen Sie z. B. {unit}.", en: "“{text}” lacks its unit. Add e.g. {unit}."}
unknown_unit:
  de: Die Einheit „{found}“ in „{text}“ ist unbekannt. Verwenden Sie z. B. {unit}.
  en: The unit “{found}” in “{text}” is not known. Use e.g. {unit}.
wrong_unit:
  de: Die Einheit in „{text}“ passt nicht zu dieser Größe. Verwenden Sie z. B. {unit}.
  en: The unit in “{text}” does not fit this quantity. Use e.g. {unit}.
no_unit_wanted:
  de: Diese Größe hat keine Einheit. Schreiben Sie statt „{text}“ nur die Zahl.
  en: This quantity has no unit. Write only the number in place of “{text}”.
ambiguous:
  de: „{text}“ kann {small}{unit} oder {large}{unit} bedeuten. Schreiben Sie „{safe}{unit}“ oder „{large}{unit}“.
  en: “{text}” may mean {small}{unit} or {large}{unit}. Write “{safe}{unit}” or “{large}{unit}”.
out_of_range:
  de: „{text}“ liegt außerhalb des möglichen Bereichs ({limits}). Prüfen Sie Wert und Einheit.
  en: “{text}” lies outside the possible range ({limits}). Check the value and the unit.
layer_order:
  de: Die Schicht endet nicht tiefer als „{upper}“ darüber. Ordnen Sie die Schichten von oben nach unten; „bottom“ ist die Tiefe unter Gelände, nicht die Dicke.
  en: The layer ends no deeper than “{upper}” above it. Order the layers from the top down; “bottom” is the depth below ground, not the thickness.
name_twice: {de: "„{name}“ kommt zweimal vor. Benennen oder entfernen Sie eines.", en: "“{name}” occurs twice. Rename or remove one."}
unknown_profile: {de: "Das Profil „{name}“ gibt es nicht. {hint}", en: "There is no profile “{name}”. {hint}"}
which_profile:
  de: "Es gibt mehrere Profile. Nennen Sie mit „profile“ eines von: {known}."
  en: "There are several profiles. Name one with “profile”: {known}."
unknown_element: {de: "Das Bauteil „{name}“ gibt es nicht. {hint}", en: "There is no element “{name}”. {hint}"}
no_elements:
  de: "Das Projekt enthält kein Bauteil. Ergänzen Sie eines unter: {keys}."
  en: "The project holds no element. Add one under: {keys}."
too_many_faults:
  de: Weitere Fehler werden nicht gesucht. Beheben Sie zuerst diese.
  en: No further faults are looked for. Mend these first.
control_character:
  de: Der Text enthält ein Steuerzeichen. Schreiben Sie ihn neu; ein Pfad mit \ gehört in einfache Anführungszeichen.
  en: The text holds a control character. Type it again; put a path with \ in single quotes.
key_code: {de: Regelwerk, en: Code}
key_requires_rules: {de: Erforderliche Regeln, en: Required rules}
key_types: {de: Fundamenttypen, en: Types of footing}
key_stages: {de: Bauzustände, en: Stages}
key_description: {de: Beschreibung, en: Description}
key_from_stage: {de: ab Bauzustand, en: From stage}
key_until_stage: {de: bis einschließlich Bauzustand, en: Until stage}
key_load_cases: {de: Lastfälle, en: Load cases}
key_load_case: {de: Lastfall, en: Load case}
key_ground_level: {de: Geländehöhe, en: Ground level}
help_code: {de: "gilt ohne --code, z. B. din-2010", en: "used without --code, e.g. din-2010"}
help_requires_rules:
  de: Kennungen von Ausgaben, ohne die das Projekt nicht geprüft wird
  en: ids of editions without which the project is refused
help_types: {de: "wenn angegeben, ist kein anderer „type“ möglich", en: "if given, no other “type” is possible"}
help_ground_level:
  de: z. B. 52,40 m NHN; dann darf jede Tiefe als Höhe angegeben werden
  en: e.g. 52.40 m NHN; any depth may then be typed as a level
help_load_case:
  de: "der Name eines Lastfalls, die Nummer einer veränderlichen Einwirkung oder 0 für ständig; sonst zählt der Name der Last, zuletzt 0"
  en: "a load case's name, a variable action's number, or 0 for permanent; otherwise the load's name counts, and at last 0"
unknown_load_case:
  de: "Den Lastfall „{name}“ gibt es nicht. {hint} Ein neuer Lastfall gehört unter „load_cases“."
  en: "There is no load case “{name}”. {hint} A new load case belongs under “load_cases”."
no_load_cases:
  de: "Den Lastfall „{name}“ gibt es nicht. Legen Sie ihn unter „load_cases“ an."
  en: "There is no load case “{name}”. Declare it under “load_cases”."
permanent_exclusive:
  de: Eine ständige Einwirkung wirkt immer und kann keine andere ausschließen. Entfernen Sie „exclusive“, oder machen Sie sie veränderlich.
  en: A permanent action is always present and cannot exclude another. Remove “exclusive”, or make it variable.
kind_not_here:
  de: Der Lastfall „{name}“ ist von der Art „{kind}“, die es hier nicht gibt. Prüfen Sie ihn an einer Kopie des Bauteils als eigene Bemessungssituation.
  en: The load case “{name}” is of the kind “{kind}”, which is not possible here. Check it on a copy of the element, as a design situation of its own.
rivals_here:
  de: „{name}“ und „{other}“ schließen einander aus, aber in dieser Liste wirken die veränderlichen Lasten zugleich. Prüfen Sie jede an einer Kopie des Bauteils.
  en: “{name}” and “{other}” exclude each other, but the variable loads of this list act together. Check each on a copy of the element.
unknown_stage: {de: "Den Bauzustand „{name}“ gibt es nicht. {hint}", en: "There is no stage “{name}”. {hint}"}
no_stages:
  de: "Den Bauzustand „{name}“ gibt es nicht. Nennen Sie alle der Reihe nach, z. B. „stages: [{{id: Bestand}}, {{id: {name}}}]“."
  en: "There is no stage “{name}”. List them all in order, e.g. “stages: [{{id: Existing}}, {{id: {name}}}]”."
in_no_stage:
  de: "So kommt dies in keinem Bauzustand vor. Prüfen Sie „from_stage“ und „until_stage“, auch am Bauteil und am Lastfall. Die Reihenfolge ist: {stages}."
  en: "This would exist in no stage. Check “from_stage” and “until_stage”, also on the element and the load case. The order is: {stages}."
empty_stage:
  de: Im Bauzustand „{name}“ gibt es kein Bauteil. Entfernen Sie ihn, oder prüfen Sie „from_stage“ und „until_stage“.
  en: The stage “{name}” has no element. Remove it, or check “from_stage” and “until_stage”.
not_in_stage:
  de: "Das Bauteil „{name}“ gibt es im Bauzustand „{stage}“ nicht, sondern in: {stages}."
  en: "The element “{name}” does not exist in the stage “{stage}”, but in: {stages}."
unknown_neighbour: {de: "Ein Nachbar „{name}“ dieser Art ist nicht vorhanden. {hint}", en: "There is no neighbour “{name}” of this kind. {hint}"}
own_neighbour: {de: "„{name}“ ist das Bauteil selbst. Nennen Sie nur andere.", en: "“{name}” is the element itself. Name only others."}
unknown_type: {de: "Der Typ „{name}“ steht nicht unter „types“. {hint}", en: "The type “{name}” is not among “types”. {hint}"}
not_a_level:
  de: „{text}“ ist keine Höhe über einem Bezug. Schreiben Sie z. B. 52,40 m NHN; möglich sind NHN, NN und HN.
  en: “{text}” is no level above a datum. Write e.g. 52.40 m NHN; NHN, NN and HN are possible.
no_level_here:
  de: Diese Angabe ist keine Tiefe unter Gelände und kann nicht als Höhe „{text}“ stehen. Geben Sie das Maß selbst an.
  en: This entry is no depth below ground, and cannot be the level “{text}”. Give the measure itself.
no_ground_level:
  de: "Für die Höhe „{text}“ fehlt die Geländehöhe. Ergänzen Sie im Profil z. B. „ground_level: 52,40 m {datum}“."
  en: "The level “{text}” needs the level of the ground. Add e.g. “ground_level: 52.40 m {datum}” to the profile."
two_datums:
  de: Das Projekt mischt die Höhenbezüge {found} und {first}, die örtlich verschieden weit auseinanderliegen. Rechnen Sie alle Höhen auf einen um.
  en: The project mixes the datums {found} and {first}, whose difference depends on the place. Convert all levels to one of them.
level_out_of_range:
  de: „{text}“ ergibt bei Gelände auf {ground} eine Tiefe von {depth} m; möglich ist {limits}. Prüfen Sie beide Höhen.
  en: With the ground at {ground}, “{text}” gives a depth of {depth} m; {limits} is possible. Check both levels.
rules_not_in_force:
  de: "Das Projekt verlangt die Regeln „{name}“, die unter {code} nicht gelten. Nennen Sie ihren Ordner mit --rules, und wählen Sie ein Regelwerk, zu dem sie gehören."
  en: "The project requires the rules “{name}”, which are not in force under {code}. Name their folder with --rules, and choose a code that they belong to."
other_code:
  de: "Hinweis: Das Projekt nennt das Regelwerk {stored}; geprüft ist nach {code}."
  en: "Note: the project names the code {stored}; it is checked under {code}."
cannot_write:
  de: Diese Änderung lässt sich nicht in die Datei schreiben. Nehmen Sie sie im YAML-Text selbst vor.
  en: This change cannot be written into the file. Make it in the YAML text itself.
key_keep_size: {de: Maße beibehalten, en: Keep the size}
help_keep_size: {de: "„size --all“ lässt sie, wie sie sind, z. B. im Bestand", en: "“size --all” leaves it as it is, e.g. in an existing building"}
