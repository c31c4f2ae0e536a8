because: {de: da, en: since}
where: {de: wo, en: where}
instead_of: {de: "daher nicht {cases}", en: "hence not {cases}"}
quoted: {de: "„{text}“", en: "“{text}”"}
assumption: {de: "Annahme:", en: "Assumption:"}
unknown: {de: unbekannt, en: unknown}
not_given: {de: nicht angegeben, en: not given}
given: {de: angegeben, en: given}
none: {de: keine, en: none}
from: {de: "aus:", en: "from:"}
from_section: {de: Aus, en: From}
for: {de: für, en: for}
with: {de: mit, en: with}
with_heading: {de: "Nebenrechnung für „{what}“ mit", en: "Side calculation for “{what}” with"}
in_place_of_value: {de: anstelle des bisherigen Werts, en: in place of the earlier value}
criterion: {de: "Kriterium {number}", en: "Criterion {number}"}
drops_out: {de: entfällt, en: does not apply}
governs: {de: "maßgebend: {what}", en: "governing: {what}"}
table: {de: Tabelle, en: Table}
in_row: {de: "in der Zeile {key}", en: "in the row {key}"}
read_at: {de: "abgelesen bei {key}", en: "read at {key}"}
interpolated: {de: geradlinig zwischen den Stützwerten, en: linear between the entries}
at_depth: {de: in der Tiefe, en: at the depth}
iterated_from: {de: "iteriert, ausgehend von", en: "iterated, starting from"}
last_round: {de: Letzter Schritt der Iteration mit, en: Last round of the iteration with}
from_depth: {de: von, en: from}
to_depth: {de: bis, en: to}
depth_sought: {de: "gesucht ist die Tiefe, ab der gilt:", en: "the depth from which this holds:"}
at_depth_found: {de: "In der gefundenen Tiefe: {label}", en: "At the depth found: {label}"}
met_there: {de: in dieser Tiefe, en: at this depth}
met_nowhere: {de: "im Bereich nicht erreicht; es gilt sein Ende", en: "not met in the range, so its end counts"}
highest_criterion: {de: nach dem höchsten zutreffenden Kriterium, en: by the highest criterion that is met}
no_criterion: {de: kein höheres Kriterium trifft zu, en: no higher criterion is met}
over: {de: "über {rows}", en: "over {rows}"}
row_count: {de: "{count} Zeilen", en: "{count} rows"}
no_rows: {de: nichts trifft zu, en: nothing counts}
only_where: {de: nur wo, en: only where}
without: {de: ohne, en: without}
for_row: {de: "Für {label}", en: "For {label}"}
for_example: {de: "Beispielhaft für {label}", en: "By way of example for {label}"}
more_rows: {de: "und {count} weitere Zeilen", en: "and {count} more rows"}
more_alike: {de: "ebenso in {count} weiteren Zeilen", en: "likewise in {count} more rows"}
rows_above: {de: Zeilen siehe Tabelle, en: rows as in the table}
taken_there: {de: in der maßgebenden Zeile, en: in the governing row}
total: {de: Summe, en: Total}
upper: {de: o, en: t}
middle: {de: m, en: m}
lower: {de: u, en: b}
ordinates:
  de: oben, in der Mitte und unten in jeder Teilschicht (Simpson)
  en: at the top, middle and bottom of each sublayer (Simpson)
sublayers: {de: "Teilschichten (Zwischenwerte in Schichtmitte)", en: "Sublayers; intermediate values at their middle"}
handed_to: {de: "Eingabe für „{solver}“", en: "Input to “{solver}”"}
item: {de: "Nr.\u00a0{number}", en: "no.\u00a0{number}"}
not_excluded: {de: "Nicht ausgeschlossen: {criterion}", en: "Not ruled out: {criterion}"}
assumed: {de: angenommen, en: assumed}
not_stated: {de: "angenommen, nicht angegeben", en: "assumed, not given"}
values: {de: Eingesetzte Werte, en: Values put in}
compared: {de: Vergleichswert, en: Value compared}
preconditions_met: {de: "Voraussetzungen:", en: "Preconditions:"}
there: {de: dort, en: there}
effect: {de: Beanspruchung, en: Effect}
resistance: {de: Widerstand, en: Resistance}
utilisation: {de: Ausnutzung, en: Utilisation}
result: {de: Ergebnis, en: Result}
governed_by: {de: "Maßgebend: {place}", en: "Governing: {place}"}
shown_for: {de: "Gezeigt für: {place}", en: "Shown for: {place}"}
needed_because: {de: "Zu führen, weil gilt:", en: "Needed because:"}
precondition: {de: Voraussetzung, en: Precondition}
found: {de: Befund, en: Found}
other_route: {de: "Nicht maßgebend, weil die Norm einen anderen Nachweisweg zulässt.", en: "Does not decide, because the norm allows another route."}
is_statement: {de: Dies beruht auf einer Erklärung und ist nicht gerechnet., en: This rests on a statement and is not computed.}
combination: {de: Kombination, en: Combination}
alike_in: {de: "Das gilt in allen {count} Kombinationen: {places}.", en: "The same is found in all {count} combinations: {places}."}
milder_combinations: {de: "und {count} günstigere Kombinationen", en: "and {count} milder combinations"}
reading: {de: Auslegung, en: reading}
by_simpson: {de: nach Simpson, en: "by Simpson's rule"}
simpson_in_table: {de: "nach Simpson; f: Integrand oben, mittig, unten", en: "by Simpson's rule; f: integrand at top, middle, bottom"}
