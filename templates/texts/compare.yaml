changed: {de: Geändert, en: Changed}
rewritten: {de: Nur anders geschrieben, en: Only written differently}
reworded: {de: Gleiche Rechnung unter anderer Fundstelle oder anderem Wortlaut, en: The same calculation under another number or wording}
removed: {de: Entfallen, en: Removed}
added: {de: Neu, en: Added}
unchanged: {de: Unverändert, en: Unchanged}
about:
  de: Prüft einen Entwurf nach mehreren Regelwerken. Es erklärt jeden Unterschied zum ersten.
  en: Checks a design under several codes. It explains each difference from the first.
codes_option: {de: "Regelwerk; mindestens zweimal anzugeben", en: "Code; give at least two"}
report_option: {de: "Vergleich als .html oder .pdf schreiben; mehrfach möglich", en: "Write the comparison as .html or .pdf; may be repeated"}
two_codes:
  de: Ein Vergleich braucht mindestens zwei verschiedene Regelwerke. Nennen Sie jedes mit --code.
  en: A comparison needs at least two different codes. Name each with --code.
caution:
  de: Ausnutzungen nach verschiedenen Sicherheitskonzepten bedeuten nicht dasselbe. Vergleichbar sind der charakteristische Widerstand, die Gesamtsicherheit und die zulässige Last.
  en: Utilisations under different safety concepts do not mean the same. The characteristic resistance, the overall safety and the allowed load can be compared.
verdict: {de: Ergebnis, en: Verdict}
not_regulated: {de: nicht geregelt, en: not regulated}
not_needed: {de: nicht erforderlich, en: not needed}
resistance_k: {de: charakteristischer Widerstand, en: characteristic resistance}
safety: {de: vorhandene Gesamtsicherheit, en: overall safety present}
safety_demanded: {de: geforderte Gesamtsicherheit, en: overall safety demanded}
load_factor: {de: möglicher Faktor auf alle Lasten, en: possible factor on all loads}
allowed_load: {de: Zulässige charakteristische Last, en: Allowed characteristic load}
allowed_free: {de: davon noch frei, en: of which still free}
open_and_at_most: {de: "offen, höchstens {number}", en: "open, at most {number}"}
at_most: {de: "≤ {number}", en: "≤ {number}"}
allowed_at_least:
  de: Bis zu dieser Last ist alles nachgewiesen. Darüber bleibt ein Nachweis offen; mit weiteren Angaben kann mehr zulässig sein.
  en: Everything is verified up to this load. Beyond it a check stays open; further inputs may allow more.
stage: {de: Bauzustand, en: Stage}
not_in_stage: {de: nicht vorhanden, en: not there}
earlier_stage: {de: "Im früheren Bauzustand „{stage}“ ({code}): {verdict}.", en: "In the earlier stage “{stage}” ({code}): {verdict}."}
stage_option:
  de: "Bauzustand: einer für alle Regelwerke oder der Reihe nach einer für jedes"
  en: "Stage: one for all codes, or one for each in turn"
stage_count:
  de: Nennen Sie --stage einmal für alle Regelwerke oder so oft wie --code.
  en: Give --stage once for all codes, or as often as --code.
allowed_factor: {de: als Faktor auf alle Lasten, en: as a factor on all loads}
allowed_by: {de: begrenzt durch, en: limited by}
allowed_but_open:
  de: Bis zu dieser Last sind die geführten Nachweise erfüllt, aber mindestens einer bleibt offen. Sie ist nicht nachgewiesen.
  en: No check fails up to this load, but at least one stays open. It is not verified.
check_differs: {de: "{title}: Ausnutzung nach {code} {change} gegenüber {base}", en: "{title}: utilisation under {code} {change} against {base}"}
result_differs: {de: "{title}: nach {code} {change} gegenüber {base}", en: "{title}: under {code} {change} against {base}"}
not_encoded: {de: hier nicht erfasst, en: not encoded here}
not_encoded_means:
  de: "„Hier nicht erfasst“: Die Regeldateien haben dafür keine Regel. Die Norm kann es trotzdem regeln."
  en: "“Not encoded here”: the rule files have no clause for it. The norm may regulate it all the same."
called: {de: heißt dort, en: called there}
highest: {de: Höchste Ausnutzung und möglicher Faktor auf alle Lasten, en: Highest utilisation and possible factor on all loads}
factor_column: {de: Lastfaktor, en: Load factor}
details_option: {de: "Jedes Bauteil erklären, nicht nur die ungünstigsten", en: "Explain every element, and not only the worst"}
only_the_worst:
  de: Erklärt sind für jedes Regelwerk die Nachweise des ungünstigsten Bauteils jeder Art. --details erklärt alle Bauteile und Ergebnisse.
  en: The checks of the worst element of each kind under each code are explained. --details explains all elements and results.
cause_effect: {de: Ansatz der Beanspruchung, en: How the effect is formed}
cause_resistance: {de: Ansatz des Widerstands, en: How the resistance is formed}
cause_stage: {de: Anderer Bauzustand, en: Another stage}
cause_remainder: {de: Übrige Unterschiede der Verfahren, en: Other differences of method}
none_here: {de: kein solcher Beiwert, en: no such factor}
title: {de: Vergleich der Regelwerke, en: Comparison of codes}
side_by_side: {de: Die Regelwerke nebeneinander, en: The codes side by side}
utilisation: {de: Ausnutzung, en: Utilisation}
chart: {de: Ausnutzung nach Regelwerk, en: Utilisation by code}
why: {de: Woher die Unterschiede kommen, en: Where the differences come from}
how_shares:
  de: Zuerst werden in beiden Regelwerken die Sicherheitsbeiwerte zu 1 gesetzt. Dann erhält das zweite nacheinander die Werte des ersten, bei Setzung und Schiefstellung dessen Regeln. Die Anteile sind Faktoren, deren Produkt den ganzen Unterschied ergibt; die genannten Werte gelten ohne Sicherheitsbeiwerte.
  en: First the safety factors of both codes are set to 1. Then the second takes the first one's values, one after the other, and for settlement and tilt its clauses. The shares are factors whose product is the whole difference; the values named are those without safety factors.
share: {de: Anteil, en: Share}
cause: {de: Ursache, en: Cause}
basis_of: {de: "Grundlagen nach {code}", en: "Basis under {code}"}
records_are:
  de: Den vollständigen Rechengang nach einem Regelwerk schreibt „normcheck check PROJEKT --code ID --report DATEI“. Das PDF enthält für jedes Regelwerk einen Prüfdatensatz, den „normcheck verify“ nachrechnet. Ihre Fingerabdrücke (SHA-256) sind keine Unterschrift.
  en: “normcheck check PROJECT --code ID --report FILE” writes the whole calculation under one code. The PDF holds an audit record for each code, which “normcheck verify” replays. Their fingerprints (SHA-256) are no signature.
where: {de: aus, en: from}
at_depth: {de: "in {depth} Tiefe", en: "at a depth of {depth}"}
