command:
  de: Öffnet die Oberfläche im Browser. Sie läuft auf diesem Rechner und braucht kein Netz.
  en: Opens the interface in the browser. It runs on this machine and needs no network.
option_port: {de: "Port; sonst 8054 oder ein freier", en: "Port; otherwise 8054 or a free one"}
option_no_browser: {de: "Nur die Adresse nennen, keinen Browser starten", en: "Only print the address, start no browser"}
running: {de: "normcheck läuft unter {url}\nBeenden mit Strg+C.", en: "normcheck is running at {url}\nPress Ctrl+C to stop."}
port_taken:
  de: "Port {port} lässt sich nicht öffnen ({cause}). Wählen Sie mit --port einen anderen, oder lassen Sie die Angabe weg."
  en: "Port {port} cannot be opened ({cause}). Choose another with --port, or leave the option out."
unsaved_at_exit:
  de: "Nicht gespeichert: {names}. Speichern Sie im Browser, oder verwerfen Sie die Änderungen mit einem zweiten Strg+C."
  en: "Not saved: {names}. Save in the browser, or discard the changes with a second Ctrl+C."

http_400: {de: Die Anfrage passt nicht zum Projekt. Laden Sie die Seite neu., en: The request does not fit the project. Reload the page.}
http_403:
  de: Diese Anfrage kommt nicht von normcheck selbst. Geben Sie die Adresse aus dem Terminal in die Adresszeile ein.
  en: This request does not come from normcheck itself. Enter the address from the terminal in the address bar.
http_404: {de: Diese Seite gibt es nicht., en: There is no such page.}
http_409: {de: Das Projekt wurde inzwischen geändert. Laden Sie die Seite neu., en: The project has changed meanwhile. Reload the page.}
http_410:
  de: Dieses Projekt ist nicht mehr geöffnet. Es wurde geschlossen, oder normcheck wurde neu gestartet.
  en: This project is no longer open. It was closed, or normcheck was started again.
http_413: {de: "Die Datei ist größer als {megabytes} MB. Teilen Sie das Projekt auf.", en: "The file is larger than {megabytes} MB. Split the project."}
http_500:
  de: In normcheck ist ein Fehler aufgetreten; Einzelheiten stehen im Terminal. Ihre Eingaben sind erhalten.
  en: normcheck ran into a fault; the terminal has the details. Your entries are kept.
not_done: {de: Nicht ausgeführt, en: That did not work}
offline:
  de: normcheck antwortet nicht. Läuft es noch im Terminal?
  en: normcheck does not answer. Is it still running in the terminal?
no_connection: {de: Kein Ergebnis, en: No verdict}
other_window:
  de: Das Projekt wurde in einem anderen Fenster geändert. Ihre letzte Eingabe wurde nicht übernommen; dies ist der neue Stand.
  en: The project was changed in another window. Your last entry was not taken; this is the new state.
outdated: {de: Das Projekt wurde geändert. Diese Seite ist veraltet., en: The project has changed. This page is out of date.}
needs_script: {de: Diese Oberfläche braucht JavaScript., en: This interface needs JavaScript.}
cannot_save:
  de: Beispiele, Arbeitsmappen und hochgeladene Dateien werden nie überschrieben. Laden Sie das Projekt als YAML herunter.
  en: Examples, workbooks and uploaded files are never overwritten. Download the project as YAML.
changed_on_disk:
  de: Die Datei wurde inzwischen von außen geändert oder entfernt und wird nicht überschrieben. Laden Sie Ihren Stand herunter, oder lesen Sie die Datei neu ein.
  en: The file has been changed or removed from outside, and will not be overwritten. Download your version, or read the file again.
lacks_outside_change:
  de: Dieser Stand liegt vor der Änderung, die von außen an der Datei vorgenommen wurde. Beim Speichern ginge sie verloren.
  en: This version goes back to before the file was changed from outside. Saving it would lose that change.
save_anyway: {de: Trotzdem überschreiben, en: Overwrite all the same}
not_saved: {de: Nicht gespeichert, en: Not saved}
cancel: {de: Abbrechen, en: Cancel}
cancelled: {de: Die Rechnung wurde abgebrochen., en: The calculation was cancelled.}
too_many_drafts:
  de: Es sind schon {limit} Projekte mit Änderungen geöffnet. Schließen Sie eines auf der Startseite.
  en: There are {limit} open projects with changes already. Close one on the start page.
list_full: {de: "Die Liste fasst höchstens {limit} Einträge.", en: "The list holds {limit} items at most."}

skip: {de: Zum Inhalt, en: Skip to content}
pages: {de: Seiten, en: Pages}
language: {de: Sprache, en: Language}
start: {de: Start, en: Start}
design: {de: Entwurf, en: Design}
compare_codes: {de: Regelwerke vergleichen, en: Compare codes}
rules: {de: Regeln, en: Rules}
differences: {de: Unterschiede, en: Differences}
close: {de: Schließen, en: Close}
working: {de: Wird erstellt …, en: Working …}
to_start: {de: Zur Startseite, en: To the start page}
to_design: {de: Im Entwurf berichtigen, en: Mend it in the design}

headline: {de: Geotechnische Nachweise prüfen, en: Check geotechnical designs}
about:
  de: Baugrund, Bauteile und Einwirkungen eingeben, jede Zahl bis zu ihrer Fundstelle verfolgen, den Bericht als PDF ausgeben. Alles bleibt auf diesem Rechner.
  en: Enter ground, elements and actions, follow each number to its clause, and get the report as a PDF. Everything stays on this machine.
responsibility:
  de: Das Ergebnis verantwortet, wer die Nachweise aufstellt oder prüft. Der Bericht nennt, was nicht geprüft wurde.
  en: The engineer answers for the result. The report lists what was not checked.
new_starter: {de: Mit einem Fundament beginnen, en: Start with a footing}
new_starter_is: {de: "Ein Einzelfundament auf Sand, fertig zum Abwandeln.", en: "A pad footing on sand, ready to be changed."}
new_blank: {de: Leeres Projekt, en: Blank project}
new_blank_is: {de: Baugrund und Bauteile von Grund auf eingeben., en: Enter ground and elements from scratch.}
open_file: {de: Datei öffnen, en: Open a file}
open_file_is: {de: YAML-Datei oder Excel-Arbeitsmappe. Das Original bleibt unverändert., en: A YAML file or an Excel workbook. The original stays as it is.}
open_projects: {de: Geöffnete Projekte, en: Open projects}
examples: {de: Beispiele, en: Examples}
discard: {de: "Die Änderungen an {name} verwerfen?", en: "Discard the changes to {name}?"}

saved: {de: gespeichert, en: saved}
unsaved: {de: nicht gespeichert, en: not saved}
is_copy: {de: Arbeitskopie, en: working copy}
code: {de: Regelwerk, en: Code}
undo: {de: Rückgängig, en: Undo}
redo: {de: Wiederholen, en: Redo}
save: {de: Speichern, en: Save}
save_as_yaml: {de: Als YAML speichern, en: Save as YAML}
download: {de: Herunterladen, en: Download}
download_pdf: {de: Bericht (PDF), en: Report (PDF)}
download_short: {de: Kurzfassung (PDF), en: Short form (PDF)}
download_full: {de: Langfassung (PDF), en: Full form (PDF)}
download_html: {de: Bericht (HTML), en: Report (HTML)}
download_json: {de: Prüfdatensatz (JSON), en: Audit record (JSON)}
download_yaml: {de: Projektdatei (YAML), en: Project file (YAML)}
download_xlsx: {de: "Arbeitsmappe (Excel, ohne Kommentare)", en: "Workbook (Excel, without comments)"}
download_mine: {de: Meinen Stand herunterladen, en: Download my version}
download_comparison: {de: Vergleich (PDF), en: Comparison (PDF)}
read_again: {de: Datei neu einlesen, en: Read the file again}
file_report: {de: bericht, en: report}
file_remarks: {de: bemerkungen, en: remarks}
file_changes: {de: aenderungen, en: changes}
file_schedule: {de: fundamentliste, en: schedule}
file_record: {de: pruefdatensatz, en: record}
file_comparison: {de: vergleich, en: comparison}

outline: {de: Teile des Projekts, en: Parts of the project}
group_general: {de: Allgemein, en: General}
group_ground: {de: Baugrund, en: Ground}
group_elements: {de: Bauteile, en: Elements}
group_source: {de: Datei, en: File}
profile: {de: Profil, en: Profile}
element: {de: Bauteil, en: Element}
source: {de: YAML-Text, en: YAML text}
source_is: {de: So wird das Projekt gespeichert. Änderungen hier gelten sofort., en: This is how the project is saved. Changes here count at once.}
source_only:
  de: Die Formulare erscheinen, sobald der Text als YAML lesbar ist.
  en: The forms appear as soon as the text can be read as YAML.
from_workbook: {de: Die Arbeitsmappe selbst bleibt unverändert., en: The workbook itself stays as it is.}
find_input: {de: Angabe suchen, en: Find an input}
nothing_found: {de: Dieser Teil des Projekts hat keine solche Angabe., en: This part of the project has no such input.}
asked: {de: "Vom Regelwerk abgefragt, nicht zwingend", en: "Read by this code, not required"}
more: {de: Weitere Angaben, en: Further inputs}
unread: {de: Hier nicht verwendet, en: Not used here}
add: {de: Hinzufügen, en: Add}
copy: {de: Kopieren, en: Copy}
copy_of: {de: "{name} (Kopie)", en: "{name} (copy)"}
remove: {de: Entfernen, en: Remove}
removed: {de: "„{name}“ wurde entfernt.", en: "“{name}” was removed."}
drop: {de: Eintrag entfernen, en: Remove the entry}
up: {de: Nach oben, en: Move up}
none: {de: keine, en: none}
no_value: {de: kein, en: none}
none_applies: {de: Nichts davon trifft zu, en: None of these applies}
there_are_none: {de: Es gibt keine, en: There are none}
default: {de: "({value})", en: "({value})"}
missing: {de: fehlt, en: missing}
is_missing: {de: Diese Angabe fehlt noch., en: This input is still missing.}
no_elements: {de: Fügen Sie links unter „Bauteile“ ein Bauteil hinzu., en: Add an element under “Elements” on the left.}
how_series: {de: Werte durch Semikolon trennen., en: Separate the values with semicolons.}
how_points: {de: "Ein Punkt je Zeile, die Werte durch Semikolon getrennt oder aus Excel eingefügt.", en: "One point a line, its values separated by semicolons or pasted from Excel."}
how_mapping: {de: "Ein Eintrag je Zeile, etwa: bearing.utilisation = 0,85", en: "One entry a line, such as: bearing.utilisation = 0.85"}
check_statements: {de: Gelten Ihre Erklärungen auch für dieses Bauteil?, en: Do your statements hold for this element too?}
statements_cover:
  de: "Was Sie für das Projekt erklärt haben, gilt für jedes neue Bauteil mit, solange es nichts anderes erklärt: {labels}."
  en: "What you stated for the project covers each new element, unless it states otherwise: {labels}."

group_building: {de: Bauwerk, en: Building}
overview: {de: Übersicht, en: Overview}
overview_waits: {de: "Plan und Übersicht erscheinen, sobald die Angaben vollständig sind.", en: The plan and the overview appear once the inputs are complete.}
plan_needs_positions: {de: "Der Plan erscheint, sobald zwei Fundamente eine Lage haben.", en: The plan appears once two footings have a position.}
governing: {de: Maßgebender Nachweis, en: Governing check}
settlement: {de: Setzung, en: Settlement}
size_all: {de: Alle bemessen, en: Size all}
most_types: {de: Typen höchstens, en: Types at most}
most_types_is: {de: "Ohne Zahl bleiben die eingetragenen Typen, und jedes andere Fundament erhält sein eigenes Maß.", en: "Without a number the types stay as entered, and each other footing gets its own size."}
types_are_counted: {de: "Die Zahl der Typen ist eine ganze Zahl ab 1.", en: "The number of types is a whole number from 1."}
proposal: {de: Vorschlag, en: Proposal}
proposal_is: {de: Plan und Tabelle darunter zeigen ihn. Eingetragen ist noch nichts., en: The plan and the table below show it. Nothing is entered yet.}
take_sizes: {de: Übernehmen, en: Take it}
drop_sizes: {de: Verwerfen, en: Discard it}
download_schedule: {de: Fundamentliste (Excel), en: Schedule (Excel)}
sizes_entered: {de: Die Maße sind eingetragen., en: The sizes have been entered.}
to_inputs: {de: Zu den Angaben, en: To its inputs}
settings: {de: Vorgaben, en: Settings}
sizes: {de: Lage und Maße, en: Places and sizes}
grid_actions: {de: Kräfte, en: Forces}
grid_design_actions: {de: Bemessungskräfte, en: Design forces}
find_row: {de: Zeile suchen, en: Find a row}
for_all: {de: für alle, en: for all}
paste_here: {de: Zeilen aus Excel hier einfügen (Strg+V), en: Paste rows from Excel here (Ctrl+V)}
paste_order:
  de: "Spalten: {columns}. Mit Überschriften in beliebiger Reihenfolge und Einheit. Eine Zeile ersetzt die gleichnamige."
  en: "Columns: {columns}. With headings, in any order and unit. A row replaces the one of its name."
signs:
  de: V drückt nach unten; positives H und positives M verschieben die Resultierende in dieselbe Richtung.
  en: V presses down; a positive H and a positive M push the same way.
pasted: {de: "Zeilen eingefügt: {rows}, davon ersetzt: {replaced}.", en: "Rows pasted: {rows}, of which replaced: {replaced}."}
pasted_new: {de: "Neu angelegt: {names}.", en: "Newly made: {names}."}
filled: {de: "„{label}“ ist in {rows} Zeilen eingetragen.", en: "“{label}” is entered in {rows} rows."}
paste_unreadable: {de: Der eingefügte Text ist keine Tabelle. Kopieren Sie die Zellen in Excel., en: The pasted text is no table. Copy the cells in Excel.}
paste_too_long: {de: "Es lassen sich höchstens {limit} Zeilen einfügen. Teilen Sie die Tabelle.", en: "At most {limit} rows can be pasted. Split the table."}
paste_too_wide:
  de: "Eingefügt wurden {found} Spalten; hier ist Platz für {most}. Kopieren Sie nur diese, oder nehmen Sie die Überschriften mit."
  en: "{found} columns were pasted; there is room for {most}. Copy only these, or take the headings along."
paste_past_the_end:
  de: "Eingefügt wurden {found} Zeilen; ab hier gibt es {most}. Neue Zeilen gehören in das Feld über der Tabelle."
  en: "{found} rows were pasted; there are {most} from here on. New rows go into the box above the table."
paste_unknown_heading:
  de: "Die Überschrift „{name}“ ist unbekannt oder doppelt. Möglich sind: {known}. Achsen und Vorzeichen eines Statikprogramms übersetzt „normcheck import“."
  en: "The heading “{name}” is unknown or repeated. Possible are: {known}. “normcheck import” translates a structural program's axes and signs."
paste_no_name: {de: "In einer Zeile fehlt „{label}“. Ergänzen Sie die Angabe.", en: "A row lacks “{label}”. Add it."}
paste_twice: {de: "„{name}“ kommt in den eingefügten Zeilen zweimal vor. Behalten Sie eine.", en: "“{name}” occurs twice in the pasted rows. Keep one."}

may_help: {de: "Weiterhelfen können:", en: "These may lead on:"}
findings: {de: Ergebnis, en: Findings}
verdict_pass: {de: Erfüllt, en: Holds}
verdict_fail: {de: Nicht erfüllt, en: Fails}
verdict_open: {de: Offen, en: Open}
verdict_error: {de: Eingabefehler, en: Input error}
verdict_incomplete: {de: Angaben fehlen, en: Inputs are missing}
no_verdict: {de: kein Ergebnis, en: no verdict}
whole_project: {de: "Projekt mit {count} Bauteilen", en: "project of {count} elements"}
calculating: {de: Wird berechnet …, en: Calculating …}
lacks: {de: "Es fehlt:", en: "Missing:"}
category_provisional: {de: "Die Kategorie ist vorläufig. Noch zu beantworten:", en: "The category is provisional. Still to be answered:"}
notes: {de: Hinweise, en: Notes}
defaults: {de: Angenommene Werte, en: Assumed values}
not_needed: {de: Nicht erforderliche Nachweise, en: Checks that are not needed}
all_figures: {de: Alle Bilder zeigen, en: Show all figures}
size: {de: Bemessen, en: Size}
vary: {de: Was bemessen wird, en: What is varied}
size_entered: {de: Das Maß ist eingetragen., en: The size has been entered.}
size_unchanged: {de: Die Eingaben sind unverändert., en: The inputs are unchanged.}
derivation: {de: Herleitung, en: Derivation}
the_clause: {de: Regel, en: Clause}
in_rules: {de: In den Regeln zeigen, en: Show among the rules}

choose_codes: {de: Wählen Sie mindestens zwei Regelwerke, en: Choose at least two codes}
do_compare: {de: Vergleichen, en: Compare}
codes: {de: Regelwerke, en: Codes}
editions: {de: Ausgaben, en: Editions}
rule_set: {de: Regelwerk oder Ausgabe, en: Code or edition}
all_rules: {de: Alle, en: All}
search: {de: Suchen, en: Search}
search_for: {de: Suchbegriff, en: Search for}
search_example: {de: "Stichwort, Abschnitt oder Formelname", en: "A word, a section or a formula's name"}
clauses_found: {de: "Gefundene Regeln: {count}", en: "Clauses found: {count}"}
coverage: {de: Welche Abschnitte der Normen erfasst sind, en: Which sections of the norms are covered}
previous: {de: Zurück, en: Previous}
next: {de: Weiter, en: Next}
page_of: {de: "Seite {page} von {last}", en: "Page {page} of {last}"}
differences_title: {de: Unterschiede zwischen Regelwerken, en: Differences between rule sets}
differences_are:
  de: Wählen Sie zwei Regelwerke oder Ausgaben. Sie sehen Regel für Regel, was geändert wurde, entfallen ist und neu ist.
  en: Choose two codes or editions to see, clause by clause, what was changed, removed and added.
old: {de: Von, en: From}
new: {de: Nach, en: To}
download_synopsis: {de: Synopse als PDF, en: Synopsis as a PDF}

review: {de: Prüfung, en: Review}
remarks_are:
  de: Jede Bemerkung behält ihre Nummer und steht im Prüfbericht. Laden Sie die Bemerkungen herunter, um sie beim nächsten Stand wieder zu öffnen.
  en: Each remark keeps its number and stands in the review report. Download the remarks to open them again with the next revision.
new_remark: {de: Neu, en: New}
open_remarks: {de: Bemerkungen öffnen, en: Open remarks}
download_remarks: {de: Bemerkungen speichern, en: Save the remarks}
download_review: {de: Prüfbericht (PDF), en: Review report (PDF)}
remark_needs_text: {de: Eine Bemerkung braucht einen Text., en: A remark needs a text.}
no_remarks: {de: Die Datei enthält keine Prüfbemerkungen. Wählen Sie eine mit der Liste „remarks“., en: The file holds no remarks. Choose one with the list “remarks”.}
remarks_unsaved: {de: Speichern Sie zuerst die Bemerkungen auf dieser Seite; sie würden ersetzt., en: Save the remarks on this page first; they would be replaced.}
changes: {de: Änderungen, en: Changes}
changes_are:
  de: Öffnen Sie einen früheren Stand als Projekt, Prüfdatensatz oder PDF-Bericht. Sie sehen, was sich bis zum Entwurf geändert hat.
  en: Open an earlier revision as a project, an audit record or a PDF report, to see what has changed up to this design.
open_earlier: {de: Früheren Stand öffnen, en: Open an earlier revision}
download_changes: {de: Änderungen (PDF), en: Changes (PDF)}
