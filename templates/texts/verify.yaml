about:
  de: >-
    Rechnet einen Prüfdatensatz nach. Das ist eine JSON-Datei oder ein PDF-Bericht, der einen enthält.
    Rückgabewert: 0 bestätigt, 1 nicht bestätigt, 3 damals richtig, aber nach heutigen Regeln anders.
  en: >-
    Replays an audit record. That is a JSON file, or a PDF report that holds one.
    Exit status: 0 confirmed, 1 not confirmed, 3 right in its day, but different under today's rules.
fingerprint: {de: "{code}, Fingerabdruck (SHA-256): {fingerprint}", en: "{code}, fingerprint (SHA-256): {fingerprint}"}

confirmed: {de: "Der Prüfdatensatz ist bestätigt. Sein Ergebnis: {verdict}.", en: "The record is confirmed. Its verdict: {verdict}."}
superseded:
  de: "Der Prüfdatensatz folgt aus den Regeln, die er enthält. Sein Ergebnis: {verdict}. Die heutigen Regeln ergeben anderes; prüfen Sie die genannten Stellen."
  en: "The record follows from the rules that it holds. Its verdict: {verdict}. Today's rules give something else; look at the places named."
corrected:
  de: Die Siegel sind unversehrt, aber die heutigen Regeln bestätigen die genannten Stellen nicht. Prüfen Sie das Projekt erneut.
  en: The seals are whole, but today's rules do not confirm the places named. Check the project again.
refuted: {de: Der Prüfdatensatz ist nicht bestätigt., en: The record is not confirmed.}
pdf_refuted: {de: Das PDF ist nicht bestätigt., en: The PDF is not confirmed.}

edited_program: {de: Die Programmversion wurde nachträglich geändert., en: The program's version was changed afterwards.}
edited_code: {de: Das Regelwerk wurde nachträglich geändert., en: The code was changed afterwards.}
edited_inputs: {de: Die Eingaben wurden nachträglich geändert., en: The inputs were changed afterwards.}
edited_rules: {de: Die Liste der Regeln wurde nachträglich geändert., en: The list of rules was changed afterwards.}
edited_rule_files: {de: Die Regeldateien wurden nachträglich geändert., en: The rule files were changed afterwards.}
edited_result: {de: Die Ergebnisse wurden nachträglich geändert., en: The results were changed afterwards.}
edited_trace: {de: Der Rechengang wurde nachträglich geändert., en: The trace was changed afterwards.}
added: {de: "„{name}“ wurde nachträglich ergänzt.", en: "“{name}” was added afterwards."}

ask_own: {de: "Folgt der Prüfdatensatz aus seinen eigenen Regeln?", en: "Does the record follow from its own rules?"}
follows: {de: "Ja (Regelstand {revision}).", en: "Yes (revision {revision})."}
follows_not: {de: "Nein (Regelstand {revision}).", en: "No (revision {revision})."}
holds_no_rules: {de: "Nicht feststellbar: Format 1 enthält keine Regeln.", en: "That cannot be told: format 1 holds no rules."}
other_version:
  de: Erstellt mit Version {then}, nachgerechnet mit {now}. Verglichen sind die Ergebnisse, nicht Wortlaut und Rechengang.
  en: Made with version {then}, replayed with {now}. The results are compared, not the wording and the trace.
has_own_rules:
  de: "Er enthält Regeldateien des Aufstellers, die nicht zum Programm gehören: {files}."
  en: "It holds rule files of its author's that are no part of the program: {files}."

ask_today: {de: "Was ergeben die heutigen Regeln?", en: "What do today's rules say?"}
same_rules: {de: Es sind dieselben Regeln., en: They are the same rules.}
same_results: {de: "Dieselben Ergebnisse (Regelstand {revision}).", en: "The same results (revision {revision})."}
other_results: {de: "Andere Ergebnisse (Regelstand {revision}).", en: "Other results (revision {revision})."}
not_replayable: {de: Mit diesen Regeln lassen sich die Eingaben nicht nachrechnen., en: The inputs cannot be replayed with these rules.}
differs_at: {de: "{place}: im Prüfdatensatz {then}, nachgerechnet {now}.", en: "{place}: {then} in the record, {now} recomputed."}
whole: {de: Gesamtergebnis, en: Verdict}
element_differs: {de: "{element} steht nur in den Eingaben oder nur in den Ergebnissen.", en: "{element} stands only in the inputs or only in the results."}
checks_added: {de: "Zusätzlich nachgewiesen und erfüllt: {names}.", en: "Checked in addition, and holding: {names}."}
checks_void: {de: "Nicht mehr verlangt: {names}.", en: "No longer required: {names}."}
clause_moved: {de: "Geänderte Regel {what}", en: "Changed clause {what}"}
clauses_reworded: {de: "Anders gefasst oder an anderer Stelle ({count}): {names}", en: "Worded or placed differently ({count}): {names}"}
clauses_gone: {de: "Entfallen oder umbenannt ({count}): {names}", en: "Gone or renamed ({count}): {names}"}
clauses_new: {de: "Neu angewandt ({count}): {names}", en: "Newly applied ({count}): {names}"}
more: {de: "… und weitere.", en: "… and more."}
needs_own_rules:
  de: Der Prüfdatensatz verwendet eigene Regeldateien ({editions}). Nennen Sie deren Ordner mit --rules.
  en: The record uses own rule files ({editions}). Name their folder with --rules.

ask_pages: {de: "Gehören die Seiten des PDF zum Prüfdatensatz?", en: "Do the PDF's pages belong to the record?"}
pages_whole: {de: "Ja, das Siegel der Seiten ist unversehrt.", en: "Yes, the seal of the pages is whole."}
pages_changed:
  de: Nein. Seiten oder Prüfdatensatz wurden nachträglich geändert, ergänzt, entfernt oder umgestellt. Lassen Sie sich das ursprüngliche PDF geben.
  en: No. Pages or the record were changed, added, removed or reordered afterwards. Ask for the original PDF.
pages_unsealed:
  de: Nein. Das PDF wurde nachträglich zusammengestellt und trägt kein Siegel der Seiten. Lassen Sie sich das ursprüngliche PDF geben.
  en: No. The PDF was put together afterwards, and carries no seal of its pages. Ask for the original PDF.
pages_unknown:
  de: "Nicht feststellbar: Dieses ältere PDF trägt kein Siegel der Seiten. Bestätigt ist nur der Anhang; vergleichen Sie Ergebnis und Fingerabdruck mit den Seiten."
  en: "That cannot be told: this older PDF carries no seal of its pages. Only the attachment is verified; compare the verdict and the fingerprint with the pages."
pages_foreign: {de: "Einen anderen Prüfdatensatz nennt die Fußzeile auf Seite {pages}.", en: "The footer names another record on page {pages}."}
pages_annotated:
  de: Stempel, Anmerkungen oder Unterschriften liegen über Seite {pages}. Das Siegel umfasst sie nicht, und sie können Inhalt verdecken.
  en: Stamps, notes or signatures lie over page {pages}. The seal does not cover them, and they may hide content.

not_a_record:
  de: Das ist kein vollständiger Prüfdatensatz. Einen solchen schreibt „normcheck check --record DATEI“.
  en: This is not a whole audit record. “normcheck check --record FILE” writes one.
format:
  de: Diese Programmversion liest Prüfdatensätze bis zum Format {known}. Verwenden Sie eine neuere.
  en: This version reads audit records up to format {known}. Use a newer one.
not_unpacked:
  de: Die Regeldateien im Prüfdatensatz sind beschädigt oder umfassen mehr als {megabytes} MB oder {files} Dateien. Lassen Sie sich die Datei erneut geben.
  en: The rule files in the record are damaged, or come to more than {megabytes} MB or {files} files. Ask for the file again.
damaged_pdf:
  de: Das PDF ist beschädigt oder verschlüsselt ({cause}). Lassen Sie sich die Datei erneut geben.
  en: The PDF is damaged or encrypted ({cause}). Ask for the file again.
no_attachment:
  de: Das PDF enthält keinen Prüfdatensatz. Verwenden Sie die Datei, wie normcheck sie geschrieben hat; beim Drucken in ein PDF geht der Anhang verloren.
  en: The PDF holds no audit record. Use the file as normcheck wrote it; printing to a PDF loses the attachment.
