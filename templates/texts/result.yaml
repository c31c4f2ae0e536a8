pass: {de: erfüllt, en: holds}
fail: {de: nicht erfüllt, en: fails}
stated: {de: erklärt, en: stated}
open: {de: offen, en: open}
not_applicable: {de: nicht anwendbar, en: not applicable}
lacking: {de: "Es fehlt: {inputs}.", en: "Missing: {inputs}."}
nothing_applies: {de: Dieses Regelwerk enthält dafür keinen Nachweis., en: This code holds no check for it.}
other_route: {de: "nicht maßgebend, weil die Norm einen anderen Nachweisweg zulässt", en: "does not decide, because the norm allows another route"}
outweighed:
  de: "Erfüllt ist nur der andere Nachweisweg, den die Norm zulässt."
  en: "Only the other route that the norm allows holds."
warning: {de: "Warnung: {checks} nicht erfüllt.", en: "Warning: {checks} failed."}
note: {de: Hinweis, en: Note}
assumption: {de: Annahme, en: Assumption}
assumed: {de: "Nicht angegeben, daher angesetzt", en: "Not given, so taken as"}
own_rules: {de: "Eigene Regeldateien: {editions}", en: "Own rule files: {editions}"}
category: {de: "Geotechnische Kategorie {value}", en: "Geotechnical category {value}"}
unanswered: {de: "Vorläufig; noch zu beantworten: {inputs}", en: "Provisional; still to be answered: {inputs}"}
verdict: {de: "Ergebnis: {verdict}", en: "Verdict: {verdict}"}
nothing_proved: {de: Kein Nachweisweg ist vollständig gerechnet und erfüllt., en: No route of checks is computed in full and holds.}
exceeds: {de: "{effect} > {resistance}, Ausnutzung {ratio}.", en: "{effect} > {resistance}, utilisation {ratio}."}
condition_fails: {de: Die Bedingung ist nicht eingehalten., en: The condition is not met.}
concerns: {de: "Betrifft: {others}.", en: "Concerns: {others}."}
governed_by: {de: "Maßgebend: {place}", en: "Governing: {place}"}
category_unanswered:
  de: "Die Geotechnische Kategorie ist vorläufig. Es fehlt die Angabe zu {inputs}."
  en: "The geotechnical category is provisional. Nothing is given on {inputs}."
fail_point: {de: Nicht erfüllt, en: Fails}
open_point: {de: Offen, en: Open}
warning_point: {de: Warnung, en: Warning}
deviation_point: {de: Abweichung, en: Deviation}
note_point: {de: Hinweis, en: Note}
stage: {de: "Zustand {stage}", en: "Stage {stage}"}
column_element: {de: Bauteil, en: Element}
column_type: {de: Typ, en: Type}
column_check: {de: Maßgebender Nachweis, en: Governing check}
column_ratio: {de: Ausnutzung, en: Utilisation}
column_settlement: {de: Setzung, en: Settlement}
column_verdict: {de: Ergebnis, en: Result}
see_details: {de: Alle Nachweise jedes Bauteils zeigt --details., en: --details lists every check of each element.}
option_details: {de: Alle Nachweise jedes Bauteils auflisten, en: List every check of each element}
all_elements: {de: alle Bauteile, en: all elements}
unused: {de: "Angegeben, aber nicht verwendet", en: Given but not used}
unused_element: {de: "", en: ""}
unused_item: {de: "{item}", en: "{item}"}
unused_facts: {de: Erklärungen, en: Statements}
unused_profile: {de: "Profil {item}", en: "Profile {item}"}
unused_layer: {de: "Schicht {item}", en: "Layer {item}"}
unused_whole: {de: alle Angaben, en: all entries}
