option_all: {de: Alle Fundamente zugleich bemessen, en: Size all footings together}
option_types: {de: "Mit --all: höchstens so viele Fundamenttypen", en: "With --all: at most so many different sizes"}
option_retype: {de: "Mit --all: die Fundamente neu zu Typen ordnen", en: "With --all: group the footings into types anew"}
option_output: {de: "Mit --all: das Projekt mit den Maßen als .yaml oder .xlsx", en: "With --all: the project with its sizes, as .yaml or .xlsx"}
option_schedule:
  de: "Mit --all: die Fundamentliste als .xlsx oder .csv; mehrfach möglich"
  en: "With --all: the schedule of footings as .xlsx or .csv; may be repeated"
needs_all: {de: "{name} gibt es nur mit --all.", en: "{name} needs --all."}
not_with_all: {de: "{name} gibt es nicht mit --all.", en: "{name} does not go with --all."}
report_with_all:
  de: Mit --all gibt es keinen Bericht. Schreiben Sie das Projekt mit --output, und prüfen Sie es mit „normcheck check DATEI --report …“.
  en: There is no report with --all. Write the project with --output, and run “normcheck check FILE --report …”.
one_code: {de: "Mit --all ist nur ein Regelwerk möglich.", en: "Only one code is possible with --all."}
unknown_ending: {de: "Die Fundamentliste muss auf .xlsx oder .csv enden.", en: "The schedule must end in .xlsx or .csv."}
same_file: {de: "Diese Datei ist zweimal genannt. Wählen Sie verschiedene Namen.", en: "This file is named twice. Choose different names."}
nothing_to_size:
  de: Das Projekt hat kein Fundament, das sich bemessen lässt. Entfernen Sie „keep_size“, oder bemessen Sie andere Bauteile mit --element.
  en: The project has no footing that can be sized. Remove “keep_size”, or size other elements with --element.
cannot_vary: {de: "„{name}“ lässt sich bei keinem Fundament suchen. {hint}", en: "“{name}” can be sought for no footing. {hint}"}
type_has_two_shapes:
  de: Zum Typ „{name}“ gehört auch „{other}“, das eine andere Form hat oder an dem anderes gesucht wird. Geben Sie einem der beiden einen anderen Typ.
  en: The type “{name}” also holds “{other}”, which has another shape or other sizes to seek. Give one of the two another type.
type_is_kept:
  de: Zum Typ „{name}“ gehört auch „{other}“, das seine Maße behält. Geben Sie beiden „keep_size“ oder einem einen anderen Typ.
  en: The type “{name}” also holds “{other}”, which keeps its size. Give both “keep_size”, or one of them another type.
too_few_types:
  de: Jede Form braucht einen eigenen Typ. Wählen Sie mindestens --types {least}.
  en: Each shape needs a type of its own. Choose at least --types {least}.

title: {de: Fundamentliste, en: Schedule of footings}
sheet_types: {de: Typen, en: Types}
sheet_footings: {de: Fundamente, en: Footings}
column_id: {de: Fundament, en: Footing}
column_type: {de: Typ, en: Type}
column_shape: {de: Form, en: Shape}
column_x: {de: "x [m]", en: "x [m]"}
column_y: {de: "y [m]", en: "y [m]"}
column_width: {de: "Breite [m]", en: "Width [m]"}
column_length: {de: "Länge [m]", en: "Length [m]"}
column_diameter: {de: "Durchmesser [m]", en: "Diameter [m]"}
column_inner_diameter: {de: "innen [m]", en: "Inner [m]"}
column_thickness: {de: "Dicke [m]", en: "Thickness [m]"}
column_depth: {de: "Tiefe [m]", en: "Depth [m]"}
column_count: {de: Anzahl, en: Count}
column_area: {de: "Fläche [m²]", en: "Area [m²]"}
column_volume: {de: "Beton [m³]", en: "Concrete [m³]"}
column_governing: {de: Maßgebender Nachweis, en: Governing check}
column_utilisation: {de: Ausnutzung, en: Utilisation}
column_settlement: {de: "Setzung [cm]", en: "Settlement [cm]"}
column_verdict: {de: Ergebnis, en: Verdict}
column_kept: {de: Maße beibehalten, en: Size kept}
column_members: {de: Fundamente, en: Footings}
total_volume:
  de: "Bemessene Fundamente: {count}; Typen: {types}; Beton: {amount} m³."
  en: "Footings sized: {count}; types: {types}; concrete: {amount} m³."
total_area:
  de: "Bemessene Fundamente: {count}; Typen: {types}; Grundfläche: {amount} m² (nicht jedes hat eine Dicke)."
  en: "Footings sized: {count}; types: {types}; area: {amount} m² (not all have a thickness)."
is_least:
  de: Alle Nachweise sind erfüllt. Mit diesen Seitenverhältnissen, dieser Schrittweite und dieser Zahl von Typen gibt es keine sparsamere Lösung.
  en: Every check passes. With these proportions, this step and as many sizes, nothing is cheaper.
may_be_less:
  de: Alle Nachweise sind erfüllt. Weil Nachbarn oder verschiedene Seitenverhältnisse die Maße mitbestimmen, kann es eine sparsamere Wahl geben.
  en: Every check passes. Since neighbours or different proportions bear on the sizes, there may be a cheaper choice.
found_open:
  de: "Diese Maße sind nicht nachgewiesen: Die geführten Nachweise sind erfüllt, aber die offenen können größere Maße erfordern. Ergänzen Sie, was fehlt, und bemessen Sie erneut."
  en: "These sizes are not verified: no check fails, but the open ones may ask for more. Add what is lacking, and size again."
found_fail:
  de: Es sind keine Maße gefunden, die alle Nachweise erfüllen. Die genannten lassen die wenigsten unerfüllt und sind nicht ausführbar.
  en: No sizes were found that pass every check. Those given leave the fewest failing, and are not fit to build.
kept: {de: "Unverändert bleiben die Maße von: {names}.", en: "These keep their sizes: {names}."}
bound_by_types:
  de: Fundamente, die schon denselben Typ hatten, sind zusammengeblieben. --retype ordnet sie neu.
  en: Footings that already shared a type have stayed together. --retype groups them anew.
not_written: {de: "Mit --output DATEI werden die Maße in das Projekt eingetragen.", en: "--output FILE writes the sizes into the project."}
