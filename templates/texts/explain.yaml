about:
  de: Zeigt die Herleitung eines Nachweises oder Werts. NAME ist z. B. bearing, limit_depth oder N_d0.
  en: Shows the derivation of a check or value. NAME is e.g. bearing, limit_depth or N_d0.
unknown_name: {de: "„{name}“ ist hier weder ein Nachweis noch eine Größe. {hint}", en: "“{name}” is neither a check nor a quantity here. {hint}"}
not_used:
  de: „{name}“ kommt in den maßgebenden Kombinationen dieses Bauteils nicht vor. Lassen Sie sich den Nachweis erklären, in dem Sie es erwarten.
  en: “{name}” does not occur in this element's governing combinations. Ask for the check in which you expect it.
input: {de: "Eingabe {path}", en: "input {path}"}
default: {de: "Annahme für {path}", en: "assumed for {path}"}
missing: {de: "fehlt: {path}", en: "missing: {path}"}
set: {de: eingesetzt, en: put in}
axis: {de: aus dieser Zeile, en: from this row}
above: {de: siehe oben, en: see above}
assumption: {de: "Annahme: {text}", en: "Assumption: {text}"}
fired: {de: Fall trifft zu, en: Case holds}
not_fired: {de: Fall trifft nicht zu, en: Case does not hold}
undecided: {de: Fall ist unentschieden, en: Case is undecided}
otherwise: {de: sonst, en: otherwise}
governs: {de: maßgebend, en: governs}
does_not_govern: {de: nicht maßgebend, en: does not govern}
table_key: {de: "Stützstelle {keys}", en: "key {keys}"}
share: {de: ", Anteil {share}", en: ", share {share}"}
cells: {de: "{table}: {cells}", en: "{table}: {cells}"}
from: {de: von, en: from}
to: {de: bis, en: to}
weight: {de: Gewicht, en: weight}
left_out: {de: zählt nicht, en: does not count}
more_rows: {de: "… und {count} weitere", en: "… and {count} more"}
sum: {de: "Summe von {formula}", en: "Sum of {formula}"}
mean: {de: "Mittel von {formula}", en: "Mean of {formula}"}
maximum: {de: "Größtwert von {formula}", en: "Greatest {formula}"}
minimum: {de: "Kleinstwert von {formula}", en: "Least {formula}"}
all: {de: "Überall gilt: {formula}", en: "Everywhere: {formula}"}
any: {de: "Mindestens einmal gilt: {formula}", en: "At least once: {formula}"}
integral: {de: "Integral von {formula} über die Tiefe, nach Simpson", en: "Integral of {formula} over depth, by Simpson's rule"}
top: {de: oben, en: top}
middle: {de: Mitte, en: middle}
bottom: {de: unten, en: bottom}
reached: {de: in dieser Tiefe erreicht, en: reached at this depth}
not_reached: {de: bis zu dieser Tiefe nicht erreicht, en: not reached down to this depth}
start: {de: Startwert, en: Start}
last_round: {de: letzter Schritt der Iteration, en: Last round of the iteration}
using: {de: "mit {name}", en: "with {name}"}
output: {de: "Ergebnis „{name}“ des Lösers", en: "The solver's output “{name}”"}
stop_open: {de: "offen: {reason}", en: "open: {reason}"}
stop_not_applicable: {de: "nicht anwendbar: {reason}", en: "not applicable: {reason}"}
stop_fails: {de: "nicht erfüllt: {reason}", en: "fails: {reason}"}
utilisation: {de: Ausnutzung, en: utilisation}
combinations: {de: "{count} Kombinationen", en: "{count} combinations"}
effect: {de: Beanspruchung, en: Effect}
resistance: {de: Widerstand, en: Resistance}
holds: {de: Bedingung, en: Condition}
needed: {de: "Zu führen, wenn {label}", en: "Needed where {label}"}
applies: {de: "Voraussetzung „{label}“", en: "Precondition “{label}”"}
stage: {de: "Bauzustand; ohne Angabe der letzte, in dem es das Bauteil gibt", en: "Stage; if left out, the last in which the element exists"}
