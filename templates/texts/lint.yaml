overlap:
  de: "Bei „{name}“ treffen die Fälle „{cases}“ zugleich zu, z. B. für {example}. Grenzen Sie sie ab, oder verwenden Sie „first_of“."
  en: "In “{name}” the cases „{cases}“ hold at once, e.g. for {example}. Separate them, or use “first_of”."
gap:
  de: "Bei „{name}“ trifft kein Fall zu für {example}. Ergänzen Sie einen Fall, oder einen letzten ohne „when“."
  en: "In “{name}” no case holds for {example}. Add a case, or a last one without “when”."
too_many_conditions:
  de: „{name}“ hat zu viele Bedingungen, um sie zu prüfen. Geben Sie Teilen eigene Namen.
  en: “{name}” has too many conditions to examine. Give parts names of their own.
in_no_code:
  de: Die Ausgabe „{name}“ gehört zu keinem Regelwerk und wirkt nicht. Nennen Sie sie unter „codes“, oder ergänzen Sie „joins“.
  en: The edition “{name}” belongs to no code and has no effect. List it under “codes”, or add “joins”.
example_missed:
  de: "Beispiel {number}: {name} ergibt {found} (in kN, m und Grad), erwartet ist {wanted}."
  en: "Example {number}: {name} is {found} (in kN, m and degrees), but {wanted} is expected."
example_broken: {de: "Beispiel {number}: {cause}", en: "Example {number}: {cause}"}
example_status:
  de: „{name}“ ist kein Status eines Nachweises. Schreiben Sie pass, fail, open, not_applicable oder eine Ausnutzung.
  en: “{name}” is no status of a check. Write pass, fail, open, not_applicable or a utilisation.
example_needs_rows:
  de: Der Wert hängt von „{name}“ ab. Ergänzen Sie das unter „element“ oder „given“.
  en: The value depends on “{name}”. Add that under “element” or “given”.
not_in_force:
  de: Die Regel gilt in keinem Regelwerk.
  en: The clause is in force in no code.
clean: {de: Keine Beanstandungen., en: Nothing found.}
found: {de: "Beanstandungen: {count}", en: "Findings: {count}"}
tested: {de: "{count} Erwartungswerte geprüft, {missed} verfehlt.", en: "{count} expected values checked, {missed} missed."}
about: {de: "Zeigt und prüft die Regeldateien.", en: "Shows and examines the rule files."}
about_lint: {de: Sucht Fehler in den Regeldateien., en: Looks for faults in the rule files.}
about_test: {de: Rechnet die Beispiele neben den Regeln nach., en: Runs the examples beside the clauses.}
about_list:
  de: Nennt die Regelwerke und Ausgaben. Mit einem Namen nennt es dessen Regeln; solche mit * dürfen andere Ausgaben lesen.
  en: Names the codes and editions. Given a name, it names that one's clauses; other editions may read those with *.
about_show:
  de: Druckt die Regeln eines Regelwerks oder einer Ausgabe. Eine Abschnittsnummer oder ein Name grenzt sie ein.
  en: Prints the clauses of a code or an edition. A section's number or a name narrows them down.
unknown_set: {de: "„{name}“ ist weder ein Regelwerk noch eine Ausgabe. {hint}", en: "“{name}” is neither a code nor an edition. {hint}"}
no_such_clause: {de: "Zu „{name}“ gibt es dort keine Regel. {hint}", en: "There is no clause for “{name}” there. {hint}"}
codes: {de: Regelwerke, en: Codes}
editions: {de: Ausgaben, en: Editions}
clause_count: {de: "{count} Regeln", en: "{count} clauses"}
source_text: {de: Normtext, en: norm's text}
source_secondary: {de: Sekundärquelle, en: secondary source}
source_reading: {de: eigene Auslegung, en: our reading}
source_statics: {de: Statik, en: statics}
about_coverage:
  de: Zeigt für jeden Abschnitt einer Ausgabe, ob und wie er erfasst ist.
  en: Shows for each section of an edition whether and how it is covered.
status_computed: {de: gerechnet, en: computed}
status_in_part: {de: zum Teil erfasst, en: encoded in part}
status_stated: {de: vom Ingenieur erklärt, en: stated by the engineer}
status_informative: {de: informativ, en: informative}
status_elsewhere: {de: verweist weiter, en: refers elsewhere}
status_not_encoded: {de: nicht erfasst, en: not encoded}
no_ledger:
  de: Die Ausgabe „{name}“ hat kein Verzeichnis ihrer Abschnitte. Ergänzen Sie „coverage“.
  en: The edition “{name}” has no ledger of its sections. Add “coverage”.
section_twice: {de: "Der Abschnitt {name} steht zweimal im Verzeichnis.", en: "Section {name} stands twice in the ledger."}
not_in_ledger:
  de: Die Fundstelle „{name}“ beginnt mit keinem Abschnitt des Verzeichnisses. Berichtigen Sie sie, oder ergänzen Sie „coverage“.
  en: The number “{name}” begins with no section of the ledger. Correct it, or add to “coverage”.
section_without_clause:
  de: Der Abschnitt {name} gilt als gerechnet oder erklärt, aber keine Regel nennt ihn.
  en: Section {name} counts as computed or stated, but no clause names it.
section_has_clause:
  de: Der Abschnitt {name} hat Regeln ({other}), gilt aber weder als gerechnet noch als erklärt.
  en: Section {name} has clauses ({other}), but counts neither as computed nor as stated.
