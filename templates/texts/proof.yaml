title: {de: Regeln zum Gegenlesen, en: Rules for proofreading}
about:
  de: >-
    Die {count} Regeln sind aus denselben Formeln gesetzt, mit denen das Programm rechnet. Links stehen Titel, Abschnitt der
    Norm, Herkunft, der Name in den Regeldateien und die Einheit. In ‹spitzen Klammern› stehen Angaben, die keine Zahl sind.
  en: >-
    The {count} clauses are typeset from the same formulas that the program computes with. On the left are the title, the
    norm's section, the source, the name in the rule files and the unit. Entries that are no number stand in ‹angles›.
coverage: {de: Abdeckung der Norm, en: Coverage of the norm}
removes: {de: "Entfallen: {names}", en: "Removed: {names}"}
layers: {de: Schichten, en: layers}
over: {de: über, en: over}
from: {de: von, en: from}
to: {de: bis, en: to}
of: {de: aus, en: of}
by: {de: nach, en: by}
when: {de: wenn, en: if}
otherwise: {de: sonst, en: otherwise}
where: {de: nur wo, en: only where}
weight: {de: gewichtet mit, en: weighted by}
take: {de: dort gilt, en: taking there}
if_empty: {de: ohne Zeile, en: without a row}
using: {de: mit, en: with}
at_depth: {de: in der Tiefe, en: at the depth}
start: {de: iteriert ab, en: iterated from}
first_of: {de: "Der erste zutreffende Fall gilt:", en: "The first case that holds counts:"}
least_of: {de: "Der kleinste Wert gilt:", en: "The least value counts:"}
greatest_of: {de: "Der größte Wert gilt:", en: "The greatest value counts:"}
open: {de: offen, en: open}
not_applicable: {de: nicht anwendbar, en: not applicable}
fails: {de: nicht erfüllt, en: fails}
sum: {de: Summe von, en: sum of}
mean: {de: Mittel von, en: mean of}
maximum: {de: Größtwert von, en: maximum of}
minimum: {de: Kleinstwert von, en: minimum of}
all: {de: überall gilt, en: everywhere}
any: {de: irgendwo gilt, en: somewhere}
integral: {de: Integral über die Tiefe von, en: integral over depth of}
depth_where: {de: "Tiefe, ab der gilt", en: depth from which}
highest_criterion: {de: "höchstes zutreffendes Kriterium, mindestens", en: "highest criterion met, at least"}
incomplete: {de: "unvollständig, siehe „normcheck rules lint“", en: "incomplete, see “normcheck rules lint”"}
only: {de: nur, en: only}
table: {de: Tabelle, en: Table}
between_linear: {de: dazwischen geradlinig, en: linear in between}
between_lower: {de: dazwischen der untere Eintrag, en: the lower entry in between}
between_upper: {de: dazwischen der obere Eintrag, en: the upper entry in between}
between_exact: {de: nur genau, en: exact only}
below: {de: "darunter {what}", en: "below it {what}"}
above: {de: "darüber {what}", en: "above it {what}"}
end_not_applicable: {de: nicht anwendbar, en: not applicable}
end_open: {de: offen, en: open}
end_hold: {de: der Randwert, en: the last value}
end_extrapolate: {de: extrapoliert, en: extrapolated}
needed: {de: "Zu führen, wenn", en: Needed if}
applies: {de: "Voraussetzung:", en: "Precondition:"}
statement: {de: vom Ingenieur zu erklären, en: to be stated by the engineer}
optional: {de: "kann fehlen, wo", en: may be absent where}
exclusive: {de: "wirkt einzeln, wo", en: acts alone where}
others: {de: die anderen Bauteile, en: the other elements}
counts_if_unknown: {de: "zählt auch, wenn es unbekannt ist", en: also counts where it is unknown}
remark: {de: Hinweis, en: Note}
refusal: {de: Eingabe wird abgelehnt, en: The input is refused}
figure: {de: Bild, en: Figure}
inherits: {de: "übernimmt die Regeln für „{name}“", en: "takes over the clauses for “{name}”"}
without: {de: ohne, en: without}
