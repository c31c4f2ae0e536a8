command:
  de: "Sucht die kleinste Abmessung, die alle Nachweise erfüllt. Rückgabewert: 0 gefunden, 1 keine erfüllt sie, 3 offen."
  en: "Finds the smallest size that passes every check. Exit status: 0 found, 1 none passes, 3 open."
option_element: {de: "Bauteil; entbehrlich, wenn es nur eines gibt", en: Element; may be left out where there is only one}
option_code: {de: "Regelwerk; bei mehreren muss das Maß alle erfüllen", en: "Code; with several, the size must pass them all"}
option_vary:
  de: "Was gesucht wird, bei Fundamenten: width, length, depth, square, ratio oder diameter"
  en: "What is sought, for footings: width, length, depth, square, ratio or diameter"
option_ratio: {de: "Festes Verhältnis Länge zu Breite, z. B. 1,5", en: "Fixed ratio of length to width, e.g. 1.5"}
option_step: {de: "Schrittweite mit Einheit, z. B. 10cm", en: "Step with its unit, e.g. 10cm"}
option_from: {de: "Kleinstes Maß mit Einheit, z. B. 0,8m", en: "Smallest size with its unit, e.g. 0.8m"}
option_to: {de: "Größtes Maß mit Einheit, z. B. 6m", en: "Largest size with its unit, e.g. 6m"}
option_report: {de: "Bericht mit Diagramm als .html oder .pdf; mehrfach möglich", en: "Report with the diagram as .html or .pdf; may be repeated"}

which_element:
  de: "Das Projekt hat mehrere Bauteile. Nennen Sie mit --element eines von: {known}."
  en: "The project has several elements. Name one with --element: {known}."
nothing_to_vary:
  de: Für „{element}“ nennt das Regelwerk {code} keine Abmessung, die sich suchen lässt. Varianten lassen sich mit „normcheck batch“ rechnen.
  en: For “{element}” the code {code} names no dimension that can be sought. “normcheck batch” computes variants.
cannot_vary:
  de: "„{name}“ lässt sich bei „{element}“ nicht suchen. Für --vary sind möglich: {known}."
  en: "“{name}” cannot be sought for “{element}”. Possible for --vary are: {known}."
no_ratio:
  de: Bei dieser Suche an „{element}“ gibt es kein wählbares Verhältnis. Entfernen Sie --ratio oder --vary.
  en: This search on “{element}” has no ratio to choose. Remove --ratio or --vary.
needs_option:
  de: Aus dem Projekt lässt sich „{formula}“ nicht berechnen. Geben Sie {option} an.
  en: “{formula}” cannot be computed from the project. Give {option}.
too_many_sizes:
  de: Das wären {found} Maße; möglich sind {limit}. Vergrößern Sie --step, oder grenzen Sie mit --from und --to ein.
  en: That would be {found} sizes; {limit} are possible. Raise --step, or narrow the range with --from and --to.
no_sizes:
  de: Zwischen dem kleinsten und dem größten Maß liegt kein mögliches Vielfaches der Schrittweite. Prüfen Sie --from, --to und --step.
  en: No possible multiple of the step lies between the smallest and the largest size. Check --from, --to and --step.
all_refused:
  de: Kein Maß dieses Bereichs verträgt sich mit den übrigen Angaben des Bauteils. Ändern Sie --from und --to.
  en: No size in this range goes with the element's other entries. Change --from and --to.

search: {de: "{what} von {least} bis {most} in Schritten von {step}", en: "{what} from {least} to {most} in steps of {step}"}
found_pass: {de: "Kleinstes Maß, das alle Nachweise erfüllt: {size}", en: "Smallest size that passes every check: {size}"}
found_on_one_route:
  de: "Kleinstes Maß, das auf einem der beiden zulässigen Wege nachgewiesen ist: {size}"
  en: "Smallest size that is verified on one of the two permitted routes: {size}"
found_open:
  de: "Offen: Für kein Maß sind alle Nachweise erbracht. Das kleinste, das die geführten erfüllt, ist {size}; die offenen können ein größeres erfordern."
  en: "Open: at no size are all checks proved. The smallest at which none fails is {size}; the open checks may ask for more."
found_nothing:
  de: "Offen: Für kein Maß sind alle Nachweise erbracht, und kein geführter Nachweis grenzt das Maß nach unten ein."
  en: "Open: at no size are all checks proved, and no check that could be made bounds the size from below."
found_fail: {de: "Kein Maß bis {size} erfüllt alle Nachweise.", en: "No size up to {size} passes every check."}
governing: {de: "Maßgebend: {title} ({clause}); bei {size} {status}.", en: "Governing: {title} ({clause}); at {size}: {status}."}
lower_end:
  de: Das ist die untere Grenze der Suche, kein Nachweis ist maßgebend. Mit --from lässt sie sich senken.
  en: This is the lower end of the search, and no check governs. --from lowers it.
smaller_refused:
  de: Ein kleineres Maß verträgt sich nicht mit den übrigen Angaben des Bauteils.
  en: A smaller size does not go with the element's other entries.
always_failing: {de: "Bei jedem Maß nicht erfüllt: {titles}.", en: "Fails at every size: {titles}."}
open_below:
  de: Schon bei {size} sind die geführten Nachweise erfüllt, aber mindestens einer bleibt offen. „normcheck check“ mit diesem Maß zeigt, was fehlt.
  en: Already at {size} no check fails, but at least one stays open. “normcheck check” with that size shows what is lacking.
lost_again_pass:
  de: "Größer ist nicht immer sicher. Nicht erfüllt oder offen: {sizes}."
  en: "Larger is not always safe. Failing or open: {sizes}."
lost_again_open: {de: "Größer ist nicht immer sicher. Nicht erfüllt: {sizes}.", en: "Larger is not always safe. Failing: {sizes}."}
other_route:
  de: "Auf dem anderen Weg, den die Norm zulässt, ist bei diesem Maß nicht erfüllt: {checks}."
  en: "On the other route that the norm allows, this fails at that size: {checks}."
neighbours:
  de: Das Bauteil beeinflusst seine Nachbarn. Deren Nachweise gehen in die Suche nicht ein; prüfen Sie das Projekt mit dem gewählten Maß.
  en: The element influences its neighbours. Their checks are no part of the search; check the project with the size chosen.
checked_at: {de: "Einzelnachweis mit {size}:", en: "Single check with {size}:"}
all_codes: {de: Alle Regelwerke zugleich, en: All codes at once}
caution: {de: "Achtung: {text}", en: "Caution: {text}"}

title: {de: "Vorbemessung: {subject}", en: "Sizing: {subject}"}
no_proof:
  de: Die übrigen Angaben stehen in {file}. Den prüffähigen Nachweis liefert „normcheck check“, sobald das gewählte Maß dort eingetragen ist.
  en: The other entries stand in {file}. Once the chosen size is entered there, “normcheck check” gives the calculation that can be audited.
load_factor: {de: Faktor auf die Lasten, en: Factor on the loads}
utilisation: {de: Ausnutzung, en: Utilisation}
legend_allowed: {de: "zulässig: alle Nachweise erfüllt", en: "allowed: every check passes"}
legend_limit: {de: "Grenze: {title}", en: "limit: {title}"}
legend_given: {de: vorhandene Lasten, en: given loads}
legend_contours: {de: "{name}, Linien gleichen Werts", en: "{name}, lines of equal value"}
legend_passing: {de: alle Nachweise erfüllt, en: every check passes}
caption_utilisations: {de: Ausnutzung unter den vorhandenen Lasten, en: Utilisation under the given loads}
column_size: {de: Maß, en: Size}
column_given: {de: vorhanden, en: given}
column_allowed: {de: zulässig, en: allowed}
diagram_reading:
  de: Wo die Norm zwei Wege zulässt, genügt einer; die zulässige Last kann dann über der Grenze eines Nachweises liegen. Zwischen den berechneten Maßen sind die Linien gerade verbunden.
  en: Where the norm allows two routes one is enough, so the allowed load may lie above the limit of a check. Straight lines join the sizes that were computed.
no_diagram:
  de: Die zulässige Last ist nicht aufgetragen, weil jede Variante viele Kombinationen oder eine numerische Berechnung braucht.
  en: The allowed load is not plotted, because each variant needs many combinations or a numerical solution.
