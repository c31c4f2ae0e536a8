about:
  de: Zeigt, was sich zwischen zwei Fassungen geändert hat. Jede ist ein Projekt, ein Prüfdatensatz oder ein PDF-Bericht. Der Rückgabewert ist das Ergebnis der neuen Fassung.
  en: Shows what changed between two revisions. Each is a project, a record or a PDF report. The exit status is the verdict of the new one.
option_remarks: {de: "Prüfbemerkungen (YAML); zeigt, welche berührt sind", en: "The checker's remarks (YAML); shows which are touched"}
option_report: {de: "Änderungsübersicht als .html oder .pdf; mehrfach möglich", en: "The changes as .html or .pdf; may be repeated"}
not_sound:
  de: Diese Datei ist nicht mehr so, wie normcheck sie geschrieben hat. Lassen Sie sich das Original geben.
  en: This file is no longer as normcheck wrote it. Ask for the original.
which_code:
  de: "Die Datei enthält Prüfdatensätze nach: {known}. Nennen Sie mit --code eines dieser Regelwerke."
  en: "The file holds records under: {known}. Name one of these codes with --code."
not_replayable:
  de: "Die Eingaben des Prüfdatensatzes lassen sich nicht lesen. Braucht er eigene Regeldateien, nennen Sie deren Ordner mit --rules."
  en: "The record's inputs cannot be read. If it needs own rule files, name their folder with --rules."
replay_differs:
  de: "Achtung: Die Ergebnisse in {file} ergeben sich beim Nachrechnen nicht. Verglichen sind die eingereichten; „normcheck verify“ nennt die Stellen."
  en: "Caution: a replay does not give the results in {file}. Those handed in are compared; “normcheck verify” names the places."
other_code: {de: "Achtung: Das Regelwerk hat gewechselt, von {old} zu {new}.", en: "Caution: the code has changed, from {old} to {new}."}
other_rules:
  de: "Achtung: Der Regelstand ist ein anderer ({old} → {new}). Auch das kann Ergebnisse ändern; „normcheck verify“ nennt die geänderten Regeln."
  en: "Caution: the revision of the rules differs ({old} → {new}). That too may change results; “normcheck verify” names the changed clauses."
unknown: {de: unbekannt, en: unknown}

title: {de: Änderungsübersicht, en: Overview of changes}
between: {de: "Änderungen von {old} zu {new}", en: "Changes from {old} to {new}"}
counts:
  de: "Geänderte Eingaben: {inputs}. Bauteile mit Änderungen: {changed} von {all}."
  en: "Changed inputs: {inputs}. Elements with changes: {changed} of {all}."
revision: {de: Fassung, en: Revision}
old: {de: bisher, en: before}
new: {de: jetzt, en: now}
file: {de: Datei, en: File}
code: {de: Regelwerk, en: Code}
rules: {de: Regelstand, en: Revision of the rules}
fingerprint: {de: Fingerabdruck des Prüfdatensatzes, en: Fingerprint of the record}
verdict: {de: Ergebnis, en: Verdict}
category: {de: Geotechnische Kategorie, en: Geotechnical category}
input: {de: Eingabe, en: Input}
inputs: {de: Angaben, en: Entries}
effect: {de: Nachweis oder Wert, en: Check or value}
shared_inputs: {de: "Baugrund, Lastfälle und allgemeine Angaben", en: "Ground, load cases and general entries"}
same_inputs: {de: Die Eingaben sind dieselben., en: The inputs are the same.}
not_given: {de: nicht angegeben, en: not given}
absent: {de: nicht vorhanden, en: absent}
in_stage: {de: "{name} im Bauzustand {stage}", en: "{name} in the stage {stage}"}
changed: {de: Bauteile mit Änderungen, en: Elements with changes}
minor: {de: "Weiterhin erfüllt, nur mittelbar berührt", en: "Still holding, and touched only indirectly"}
utilisations: {de: Geänderte Ausnutzungen, en: Changed utilisations}
unchanged: {de: Bauteile ohne Änderung, en: Elements without change}
added: {de: Das Bauteil ist neu., en: The element is new.}
removed: {de: Das Bauteil ist entfallen., en: The element was removed.}
by_others:
  de: Seine eigenen Eingaben sind dieselben; die Änderung kommt von Nachbarn oder aus den Regeln.
  en: Its own inputs are the same; the change comes from neighbours or from the rules.
checks_kept: {de: "Wie bisher: {names}.", en: "As before: {names}."}
still_same: {de: "Unverändert {verdict}: {names}.", en: "Unchanged, {verdict}: {names}."}
still_changed: {de: "Weiterhin {verdict}, mit Änderungen unterhalb der Rundung: {names}.", en: "Changed by less than the rounding, {verdict}: {names}."}
no_proof:
  de: Diese Übersicht ersetzt die Nachweise nicht. Sie stehen im Bericht der neuen Fassung.
  en: This overview does not replace the checks. They stand in the report of the new revision.

whole_project: {de: Allgemein, en: General}
touch: {de: In dieser Fassung, en: In this revision}
touch_results: {de: "Berührt: Die Ergebnisse haben sich geändert.", en: "Touched: the results have changed."}
touch_again: {de: "Erneut prüfen: erledigt, aber die Ergebnisse haben sich geändert.", en: "Look again: closed, but the results have changed."}
touch_inputs: {de: "Berührt: Eingaben sind geändert, diese Ergebnisse nicht.", en: "Touched: inputs have changed, these results have not."}
touch_removed: {de: "Berührt: Das Bauteil ist entfallen.", en: "Touched: the element was removed."}
touch_general: {de: "Keinem Bauteil zugeordnet; die Fassung hat Änderungen.", en: "Tied to no element; the revision has changes."}
touch_none: {de: Dazu hat sich nichts geändert., en: Nothing about it has changed.}
