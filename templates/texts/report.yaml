option_report: {de: "Berechnung oder Prüfbericht als .html oder .pdf schreiben; mehrfach möglich", en: "Write the document as .html or .pdf; may be repeated"}
option_record: {de: "Prüfdatensatz (JSON) schreiben, den „verify“ nachrechnet", en: "Write the audit record (JSON) that “verify” replays"}
option_form:
  de: "calculation (Vorgabe): wie von Hand gerechnet; short: nur Ergebnisse; full: jeder Rechenschritt"
  en: "calculation (default): as worked by hand; short: results only; full: every step"
option_role:
  de: "designer: Statische Berechnung; checker: Prüfbericht. Vorgabe ist checker bei „submitted“ oder --remarks"
  en: "designer: a design calculation; checker: a review report. The default is checker with “submitted” or --remarks"
option_remarks: {de: Datei mit den eigenen Prüfbemerkungen, en: File with the checker's own remarks}
option_logo: {de: "Logo für den Bericht (PNG, JPEG oder SVG)", en: "Logo for the report (PNG, JPEG or SVG)"}
option_templates: {de: Ordner mit eigenen Vorlagen für den Bericht, en: Folder with your own templates for the report}
option_proof: {de: "Regeln gesetzt als .html oder .pdf schreiben; mehrfach möglich", en: "Write the rules typeset as .html or .pdf; may be repeated"}
written: {de: "Geschrieben: {files}", en: "Written: {files}"}
needs_report: {de: "{name} wirkt nur zusammen mit --report.", en: "{name} has an effect only together with --report."}
unknown_format:
  de: Die Endung nennt kein Berichtsformat. Verwenden Sie .html oder .pdf.
  en: The ending names no format of a report. Use .html or .pdf.
file_taken:
  de: Diese Datei ist schon eine Eingabe oder eine andere Ausgabe des Aufrufs. Wählen Sie einen anderen Namen.
  en: This file is already an input or another output of the call. Choose another name.
bad_choice: {de: "„{value}“ passt nicht für {name}. Möglich sind: {known}.", en: "“{value}” does not fit {name}. Possible are: {known}."}
logo_kind:
  de: Das Logo ist keine PNG-, JPEG- oder SVG-Datei. Speichern Sie es in einem dieser Formate.
  en: The logo is no PNG, JPEG or SVG file. Save it in one of these formats.
no_templates:
  de: Hier liegt kein Ordner „report“, „figures“ oder „fonts“. Nennen Sie den Ordner, der diese enthält.
  en: There is no folder “report”, “figures” or “fonts” here. Name the folder that holds them.
bad_template:
  de: Die Vorlage lässt sich nicht verwenden ({cause}). Berichtigen oder entfernen Sie sie.
  en: The template cannot be used ({cause}). Mend or remove it.
not_typeset:
  de: Das PDF lässt sich nicht setzen ({cause}). Prüfen Sie Logo und eigene Vorlagen, oder schreiben Sie den Bericht als .html.
  en: The PDF cannot be typeset ({cause}). Check the logo and your own templates, or write the report as .html.
bad_epoch:
  de: SOURCE_DATE_EPOCH ist „{value}“. Setzen Sie es auf ganze Sekunden seit 1970, oder entfernen Sie es.
  en: SOURCE_DATE_EPOCH is “{value}”. Set it to whole seconds since 1970, or unset it.

title_designer: {de: Statische Berechnung, en: Design calculation}
title_checker: {de: Prüfbericht, en: Review report}
title_calculation: {de: "", en: ""}
title_short: {de: ", Kurzfassung", en: ", short form"}
title_full: {de: ", Langfassung", en: ", full form"}
volumes: {de: Bände mit den Nachweisen, en: Volumes with the checks}
volume: {de: "Band {number}", en: "volume {number}"}
see_first_volume:
  de: Ergebnis, Grundlagen, Unterschrift und Prüfdatensatz stehen in Band 1.
  en: The result, the basis, the signature and the audit record are in volume 1.
contents: {de: Inhalt, en: Contents}
page: {de: Seite, en: Page}
page_of: {de: von, en: of}
picture: {de: Bild, en: Figure}
unfold: {de: Herleitung, en: Derivation}
footer:
  de: "normcheck {version} · Regelstand {revision} · Prüfdatensatz {fingerprint}"
  en: "normcheck {version} · rules {revision} · audit record {fingerprint}"
none: {de: keine, en: none}
not_present: {de: nicht vorhanden, en: none}
all: {de: alle, en: all}
and_more: {de: "und {count} weitere", en: "and {count} more"}

code: {de: Regelwerk, en: Code}
editions: {de: Ausgaben, en: Editions}
own_rules: {de: Eigene Regeln, en: Own rules}
superseded_mark: {de: ersetzt, en: superseded}
own_mark: {de: eigene Regeldatei, en: own rule file}
category: {de: Geotechnische Kategorie, en: Geotechnical category}
category_value: {de: "GK {value}", en: "GC {value}"}
provisional: {de: vorläufig, en: provisional}
headline_pass: {de: Die geführten Nachweise sind erfüllt., en: The checks made hold.}
headline_pass_but: {de: Die Nachweise sind erfüllt; die Prüfung ist noch offen., en: The checks hold; the review is still open.}
headline_pass_one_way: {de: Die maßgebenden Nachweise sind erfüllt., en: The deciding checks hold.}
headline_pass_one_way_but: {de: Die maßgebenden Nachweise sind erfüllt; die Prüfung ist noch offen., en: The deciding checks hold; the review is still open.}
headline_fail: {de: Nicht alle Nachweise sind erfüllt., en: Not all checks hold.}
headline_open: {de: Die Nachweise sind noch nicht vollständig., en: The checks are not yet complete.}
verdict_pass: {de: Das Ergebnis beruht auf den genannten Angaben und Annahmen., en: This rests on the inputs and assumptions stated.}
verdict_fail: {de: Mindestens ein erforderlicher Nachweis ist nicht erbracht., en: At least one check that is needed fails.}
verdict_open: {de: Mindestens ein erforderlicher Nachweis steht aus., en: At least one check that is needed is outstanding.}
governing: {de: "Maßgebend:", en: "Governing:"}
some_stated: {de: "Nur erklärt, nicht gerechnet: {count} (Abschnitt", en: "Stated, not computed: {count} (section"}
pending: {de: "Nicht erledigte Prüfbemerkungen: Nr. {numbers}", en: "Remarks not closed: No. {numbers}"}
pending_conditions: {de: "Auflagen: Nr. {numbers}", en: "Conditions: No. {numbers}"}
other_route: {de: "* Nicht maßgebend, weil die Norm einen anderen Nachweisweg zulässt.", en: "* Does not decide, because the norm allows another route."}
to_be_settled: {de: Zu klären, en: To be settled}
first_to_be_settled: {de: "Zu klären (alle {count} Punkte in Abschnitt", en: "To be settled (all {count} points in section"}
worst_of: {de: "Dies sind die {shown} ungünstigsten von {count} Bauteilen. Alle nennt Abschnitt", en: "These are the {shown} worst of {count} elements. All are listed in section"}
overview: {de: Übersicht, en: Overview}
plan: {de: Fundamentplan, en: Foundation plan}
stage: {de: "Zustand {stage}", en: "Stage {stage}"}

check: {de: Nachweis, en: Check}
governing_check: {de: Maßgebender Nachweis, en: Governing check}
effect: {de: Beanspruchung, en: Effect}
resistance: {de: Widerstand, en: Resistance}
utilisation: {de: Ausnutzung, en: Utilisation}
result: {de: Ergebnis, en: Result}
element: {de: Bauteil, en: Element}
elements: {de: Bauteile, en: Elements}
type: {de: Typ, en: Type}
size: {de: Abmessungen, en: Size}
settlement: {de: Setzung, en: Settlement}
finding: {de: Befund, en: Finding}
explanation: {de: Erläuterung, en: Explanation}

review: {de: Prüfung, en: Review}
documents_checked: {de: Geprüfte Unterlagen, en: Documents checked}
recomputed_from: {de: "Eingaben der Vergleichsrechnung: {file}", en: "Inputs of the independent calculation: {file}"}
conditions: {de: Auflagen, en: Conditions}
no_conditions: {de: Es sind keine Auflagen eingetragen., en: No conditions are entered.}
remarks: {de: Prüfbemerkungen, en: Checker's remarks}
no_remarks: {de: Es sind keine Prüfbemerkungen eingetragen., en: No remarks are entered.}
remark: {de: Bemerkung, en: Remark}
concerns: {de: Betrifft, en: Concerns}
whole_project: {de: das Vorhaben, en: the project}
answer: {de: "Antwort:", en: "Answer:"}
review_result: {de: Prüfergebnis, en: Result of the review}
review_pass:
  de: Nach der Vergleichsrechnung sind die hier geführten geotechnischen Nachweise erfüllt.
  en: By the independent calculation, the geotechnical checks made here hold.
review_fail:
  de: Nach der Vergleichsrechnung sind nicht alle Nachweise erfüllt. Die Unterlagen sind zu überarbeiten und erneut vorzulegen.
  en: By the independent calculation, not all checks hold. The documents are to be revised and submitted again.
review_open:
  de: Die Vergleichsrechnung lässt sich nicht abschließen. Die fehlenden Angaben und Nachweise sind nachzureichen.
  en: The independent calculation cannot be completed. The missing entries and checks are to be supplied.
review_pending: {de: Die Auflagen und die nicht erledigten Prüfbemerkungen sind zu beachten., en: The conditions and the remarks that are not closed must be heeded.}
review_deviations: {de: Eingereichte Werte weichen ab; siehe „Zu klären“., en: Submitted values deviate; see “To be settled”.}

basis: {de: Grundlagen, en: Basis}
checked_under: {de: "Gerechnet ist nach {code} (Kennung {id}).", en: "Computed under {code} (id {id})."}
ground: {de: Baugrund, en: Ground}
profile_named: {de: "Profil {name}", en: "Profile {name}"}
load_cases: {de: Lastfälle, en: Load cases}
stages: {de: "Zustände:", en: "Stages:"}
statements: {de: Erklärungen, en: Statements}
statements_and_signature: {de: Erklärungen und Unterschrift, en: Statements and signature}
statements_are: {de: Diese Angaben beruhen auf Erklärungen im Projekt. Das Programm hat sie ungeprüft übernommen., en: These entries were stated. The program took them as given and did not compute them.}
no_statements: {de: Es sind keine Erklärungen abgegeben., en: No statements were made.}
statements_for: {de: "Erklärungen für {elements}", en: "Statements for {elements}"}
duty: {de: Anforderung, en: Requirement}
assumptions: {de: Annahmen, en: Assumptions}
assumed: {de: "Angenommen:", en: "Assumed:"}
clause: {de: Regel, en: Clause}
holds_for: {de: Gilt für, en: Holds for}
taken_as: {de: "Nicht angegeben, daher angesetzt:", en: "Not given, so taken as:"}
omitted_is_zero: {de: "Wo nicht angegeben, null oder nicht vorhanden:", en: "Taken as zero or absent where not given:"}
absent: {de: "Nicht angegeben; die Regeln rechnen ohne diese Angaben:", en: "Not given; the rules do without these entries:"}
unused: {de: Nicht verwendete Angaben, en: Inputs not used}
unused_are: {de: "Diese Angaben gehen in keinen Nachweis ein:", en: "These entries enter no check:"}

inputs: {de: Abmessungen und Einwirkungen, en: Dimensions and actions}
per_run: {de: Kräfte und Momente je Meter Länge, en: forces and moments per metre run}
members: {de: Ausnutzungen und Ergebnisse, en: Utilisations and results}
worked_for:
  de: "Ausführlich dargestellt ist das maßgebende Bauteil: {element}. Ist in einem Nachweis ein anderes deutlich ungünstiger, steht es in dessen Überschrift. Alle sind ebenso gerechnet."
  en: "The governing element is worked out: {element}; where another fares clearly worse, the heading names it. All are computed alike."
further: {de: Weitere Nachweise und Ergebnisse, en: Further checks and results}
stated_not_computed: {de: "Erklärt, nicht gerechnet:", en: "Stated, not computed:"}
open_without_numbers: {de: "Offen, siehe „Zu klären“:", en: "Open, see “To be settled”:"}
route_not_taken: {de: "Nicht geführt, weil ein anderer Nachweisweg maßgebend ist:", en: "Not made, since another route decides:"}
routes: {de: "Ein vollständig erfüllter Nachweisweg genügt{clause}.", en: "One route that holds in full is enough{clause}."}
found: {de: Befund, en: Found}
results: {de: Ergebnisse, en: Results}
further_results: {de: Weitere Ergebnisse, en: Further results}
other_criteria: {de: Weitere untersuchte Kriterien, en: Other criteria examined}
level: {de: Stufe, en: Level}
not_needed: {de: Untersucht und nicht erforderlich, en: Examined and not needed}
count_not_needed: {de: "{count} weitere Nachweise sind untersucht und nicht erforderlich (Abschnitt", en: "{count} more checks were examined and are not needed (section"}
not_needed_are:
  de: Diese Nachweise sind nicht geführt. Die Gründe und die übrigen Bedingungen nennt die Langfassung.
  en: These checks were not made. The full form gives the reasons, and the remaining conditions.
symbols: {de: Weitere Formelzeichen, en: Further symbols}
reason: {de: Grund, en: Reason}
here: {de: "Hier:", en: "Here:"}
no_row_counts: {de: "Es gibt nichts, worauf der Nachweis anzuwenden wäre.", en: There is nothing to apply the check to.}
no_drawing: {de: "Für das Bild „{title}“ fehlt die Vorlage {template}.", en: "The figure “{title}” lacks its template {template}."}
submitted: {de: "{element}: Vergleich mit den eingereichten Werten", en: "{element}: comparison with the submitted values"}
quantity: {de: Größe, en: Quantity}
theirs: {de: Aufsteller, en: Designer}
ours: {de: Nachgerechnet, en: Recomputed}
deviation: {de: Abweichung, en: Deviation}
tolerance: {de: Toleranz, en: Tolerance}
rating: {de: Bewertung, en: Rating}

notes_and_scope: {de: Hinweise und Umfang, en: Notes and scope}
how_to_read_calculation:
  de: >-
    Jeder Nachweis ist für seine maßgebende Kombination dargestellt, jeder Wert einmal; am Rand steht der Abschnitt der Norm.
    Eingesetzt wird in kN, m, Grad und Sekunden. Gerechnet ist ungerundet; mit den gedruckten Zahlen lässt sich jede Zeile auf 0,1 %
    nachrechnen. Anteile, die null sind, entfallen.
  en: >-
    Each check is worked for its governing combination, and each value once; the margin gives the norm's section. Numbers
    are put in as kN, m, degrees and seconds, and computed unrounded: the printed numbers reproduce each line to 0.1 %. Terms that are zero are left out.
how_to_read_full:
  de: >-
    Jeder Nachweis ist für seine maßgebende Kombination dargestellt, jeder Wert einmal: in Formelzeichen, mit Zahlen und
    als Ergebnis. Eingesetzt wird in kN, m, Grad und Sekunden; „arc“ ist das Bogenmaß. Gerechnet ist ungerundet; gedruckt
    sind so viele Stellen, dass ein Taschenrechner jede Zeile bis auf eine Einheit der vierten Stelle wiedergibt. Grau
    hinter dem Ergebnis steht, welche Bedingung zutrifft. Zeilen ohne Normangabe sind Statik oder Geometrie.
  en: >-
    Each check is worked for its governing combination, and each value once: in symbols, with numbers and as a result.
    Numbers are put in as kN, m, degrees and seconds; “arc” is the angle in radians. The calculation is unrounded; enough
    digits are printed that a pocket calculator reproduces each line to one unit of the fourth digit. The grey text after
    a result says what chose the case. Lines that cite no norm are statics or geometry.
sources: {de: Sekundärquellen und Auslegungen, en: Secondary sources and readings}
secondary_are:
  de: "So markierte Zeilen folgen Sekundärquellen, nicht dem Normtext. Das betrifft Regeln zu:"
  en: "Lines with this mark follow secondary sources, not the norm's text. This concerns clauses of:"
readings_are: {de: "Auslegungen des Programms, wo die Norm eine Lücke lässt:", en: "The program's readings, where the norm leaves a gap:"}
other_readings: {de: "Weitere Auslegungen in Hilfswerten und Bedingungen ({count}) erläutert die Langfassung.", en: "The full form explains further readings in helpers and conditions ({count})."}
only_refers: {de: "{edition} verweist hier nur auf andere Normen oder Abschnitte:", en: "Here {edition} only refers to other norms or sections:"}
in_part: {de: zum Teil, en: in part}
not_checked: {de: Nicht nachgewiesen, en: Not checked}
not_checked_are:
  de: >-
    Nachgewiesen ist nur, was hier aufgeführt ist. Nicht dazu gehören die Bemessung der Bauteile selbst, die Richtigkeit der
    Angaben und die folgenden Normabschnitte, die das Programm nicht erfasst.
  en: >-
    Only what is listed here was checked. That includes neither the structural design of the members, nor whether the
    inputs are right, nor the following sections of the norms, which the program does not cover.
section: {de: Abschnitt, en: Section}
topic: {de: Gegenstand, en: Topic}
state: {de: Stand, en: State}

record: {de: Prüfdatensatz, en: Audit record}
unsigned_designer: {de: Diese Berechnung ist vom Programm erzeugt und gilt erst mit Unterschrift., en: This calculation was made by the program and is valid only once it is signed.}
unsigned_checker: {de: Dieser Bericht ist vom Programm erzeugt und gilt erst mit Unterschrift als geprüft., en: This report was made by the program and counts as reviewed only once it is signed.}
form_calculation: {de: Alle Hilfswerte zeigt die Langfassung (--form full)., en: The full form (--form full) shows every helper value.}
form_short: {de: Die Rechenschritte zeigt --form calculation., en: --form calculation shows the steps.}
form_full: {de: Jeder Rechenschritt ist gezeigt., en: Every step is shown.}
record_is:
  de: >-
    Gerechnet mit normcheck {version}, Regelstand {revision}, aus {file}. Eingaben, Regeln und Ergebnis liegen dem PDF als
    Prüfdatensatz {name} bei; „normcheck verify“ rechnet ihn nach. Sein Fingerabdruck (SHA-256) ersetzt keine Unterschrift:
  en: >-
    Computed with normcheck {version}, revision {revision} of the rules, from {file}. The PDF carries inputs, rules and result
    as the audit record {name}, which “normcheck verify” replays. Its fingerprint (SHA-256) is no signature:
program: {de: Programm, en: Program}
project_file: {de: Projektdatei, en: Project file}
fingerprint: {de: Fingerabdruck (SHA-256), en: Fingerprint (SHA-256)}
place_and_date: {de: "Ort, Datum", en: "Place, date"}
stamp: {de: Stempel, en: Stamp}
signature_designer: {de: Unterschrift des Aufstellers, en: Signature of the designer}
signature_checker: {de: Unterschrift des Prüfingenieurs, en: Signature of the checking engineer}
