t: {de: Tiefe unter Gelände, en: Depth below ground}
t_top: {de: Oberkante der Teilschicht, en: Top of the slice}
t_bottom: {de: Unterkante der Teilschicht, en: Bottom of the slice}
h_i: {de: Dicke der Teilschicht, en: Thickness of the slice}
layer_top: {de: Oberkante der Schicht, en: Top of the layer}
present: {de: wirkt in dieser Kombination, en: acts in this combination}
leading: {de: ist Leiteinwirkung, en: is the leading action}
leads: {de: "{name} (leitend)", en: "{name} (leading)"}
no_action: {de: ohne veränderliche Einwirkung, en: no variable action}
of_item: {de: "{label} ({item})", en: "{label} ({item})"}
no_profile: {de: Baugrundprofil, en: Ground profile}
below_profile: {de: unter dem Profil, en: below the profile}
profile_too_short:
  de: Baugrund unterhalb von {depth} m (dort endet das Profil)
  en: Ground below {depth} m (the profile ends there)
too_many_combinations:
  de: Es gäbe mehr als {limit} Kombinationen. Fassen Sie Einwirkungen zusammen.
  en: There would be more than {limit} combinations. Merge actions.
undefined:
  de: „{name}“ ist für diese Werte nicht definiert (z. B. Division durch null).
  en: “{name}” is not defined for these values (e.g. division by zero).
no_case: {de: "Für „{name}“ trifft kein Fall der Regel zu.", en: "No case of the rule for “{name}” applies."}
two_cases:
  de: Für „{name}“ treffen mehrere Fälle der Regel zugleich zu.
  en: Several cases of the rule for “{name}” apply at once.
no_rows: {de: "Es gibt nichts, woraus „{name}“ zu bilden wäre.", en: "There is nothing to take “{name}” from."}
no_depth: {de: "Die Suche nach „{name}“ findet kein Ende.", en: "The search for “{name}” finds no end."}
unsettled: {de: "Die Iteration für „{name}“ konvergiert nicht.", en: "The iteration for “{name}” does not settle."}
table_below: {de: "{table} gilt nicht unter {limit} ({what}).", en: "{table} does not hold below {limit} ({what})."}
table_above: {de: "{table} gilt nicht über {limit} ({what}).", en: "{table} does not hold above {limit} ({what})."}
table_lacks: {de: "{table} hat dafür keinen Eintrag ({what}).", en: "{table} has no entry for this ({what})."}
table_empty: {de: "{table} nennt hier keinen Wert.", en: "{table} gives no value here."}
not_needed: {de: "Nur zu führen, wenn gilt: {condition}{clause}.", en: "Needed only where: {condition}{clause}."}
out_of_scope: {de: "Voraussetzung nicht erfüllt: {condition}{clause}.", en: "Precondition not met: {condition}{clause}."}
no_resistance: {de: Es verbleibt kein Widerstand., en: No resistance is left.}
shortcut_uncontested:
  de: Nur zu bestätigen, wenn der vereinfachte Weg gelten soll, obwohl die Berechnung dagegen spricht.
  en: To be confirmed only where the simplified route is to stand although the calculation speaks against it.
shortcut_contested:
  de: "Der vereinfachte Nachweis ist erfüllt, nicht aber: {checks}."
  en: "The simplified check holds, but this does not: {checks}."
not_all_tried:
  de: >-
    Es gibt {count} Kombinationen, zu viele, um jede zu rechnen; eine Suche fand keine, in der der Nachweis nicht erfüllt ist. Fassen Sie Lastfälle zusammen,
    geben Sie an, welche sich ausschließen, oder lassen Sie die Suche ausdrücklich gelten.
  en: >-
    There are {count} combinations, too many to compute each; a search found none that fails. Merge load cases, say which exclude
    each other, or accept the search expressly.
only_searched:
  de: Von {count} Kombinationen ist die maßgebende gesucht, nicht jede gerechnet. Eine ungünstigere ist nicht ausgeschlossen.
  en: Of {count} combinations the governing one was searched for; not each was computed. A worse one is not ruled out.
