about:
  de: Stellt zwei Regelwerke oder Ausgaben als Synopse nebeneinander.
  en: Sets two codes or editions side by side as a synopsis.
option_element: {de: "Nur diese Bauteilart, z. B. footing", en: "Only this kind of element, e.g. footing"}
option_check: {de: "Nur dieser Nachweis oder dieses Ergebnis, z. B. bearing", en: "Only this check or result, e.g. bearing"}
option_details: {de: "Setzt jede Regel, auch die neuen und entfallenen", en: "Typesets every clause, the new and dropped ones too"}
option_report: {de: "Synopse als .html oder .pdf schreiben; mehrfach möglich", en: "Write the synopsis as .html or .pdf; may be repeated"}
unknown_kind: {de: "Die Bauteilart „{name}“ gibt es nicht. {hint}", en: "There is no kind of element “{name}”. {hint}"}
unknown_check: {de: "Keine der beiden Seiten hat den Nachweis „{name}“. {hint}", en: "Neither side has the check “{name}”. {hint}"}
title: {de: Synopse, en: Synopsis}
summary: {de: Zusammenfassung, en: Summary}
contents: {de: Inhalt, en: Contents}
narrowed: {de: "Eingegrenzt auf: {to}", en: "Narrowed to: {to}"}
clauses: {de: Regeln, en: Clauses}
stricter: {de: strenger, en: stricter}
milder: {de: milder, en: milder}
changed: {de: geändert, en: changed}
equal: {de: gleichwertig, en: equal}
new: {de: neu, en: new}
dropped: {de: entfallen, en: dropped}
holder: {de: selbst unverändert, en: itself unchanged}
reworded: {de: nur anders zitiert oder benannt, en: only cited or worded differently}
presentation: {de: zu Bildern und Bemessungssuche, en: on figures and sizing}
unchanged: {de: unverändert, en: unchanged}
marked: {de: geänderter Wert, en: changed value}
summary_stricter: {de: Strenger, en: Stricter}
summary_milder: {de: Milder, en: Milder}
summary_changed: {de: Anders gerechnet, en: Computed differently}
summary_new: {de: Neue Nachweise, en: New checks}
summary_dropped: {de: Entfallene Nachweise, en: Dropped checks}
subject_safety: {de: Sicherheitsbeiwerte, en: Safety factors}
subject_all: {de: Mehrere Bauteilarten, en: Several kinds of element}
topic_notes: {de: Hinweise und abgelehnte Eingaben, en: Notes and refused inputs}
topic_rest: {de: Weitere Größen, en: Other quantities}
only_new: {de: "Neu: nur in {name}", en: "New: only in {name}"}
only_dropped: {de: "Entfallen: nur in {name}", en: "Dropped: only in {name}"}
with_clauses: {de: "dazu {count}", en: "with {count} more"}
count: {de: "{count} Regeln", en: "{count} clauses"}
caution_trend:
  de: „Strenger“ und „milder“ gelten für jede Änderung allein; was alle zusammen bewirken, zeigt „normcheck compare“ an einem Entwurf.
  en: “Stricter” and “milder” hold for each change alone; “normcheck compare” shows on a design what all do together.
caution_dropped:
  de: „Neu“ und „entfallen“ beziehen sich auf die Regeldateien; was eine Norm regelt und hier fehlt, nennt „normcheck rules coverage“.
  en: “New” and “dropped” speak of the rule files; “normcheck rules coverage” names what a norm regulates and they lack.
more:
  de: Die übrigen Formeln zeigen --element, --check, --details und --report.
  en: --element, --check, --details and --report show the other formulas.
as_above: {de: (Umfang wie oben), en: (scope as above)}
