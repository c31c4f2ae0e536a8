format: 2
inputs:
  facts:
    preloaded:
      label: {de: Der Baugrund trug schon einmal mindestens diese Last, en: The ground has carried at least this load before}
      help:
        de: "z. B. vor dem Aushub; erlaubt nach TGL die wirksamen Scherparameter"
        en: "e.g. before the excavation; under TGL it permits the effective strength"
      type: flag
    long_standing:
      label: {de: Das Bauwerk steht unter diesen Lasten schon längere Zeit, en: The structure has long stood under these loads}
      help: {de: nicht bei einer Aufstockung, en: not where a storey is added}
      type: flag
    rapid_loading: {type: flag, label: {de: "Extrem kurze Lasteintragszeit, z. B. Silofüllung", en: "Extremely fast loading, e.g. filling a silo"}}
    other_sides_verified:
      type: flag
      label:
        de: Tragfähigkeit auch nach den Seiten ohne Nachbarlast nachgewiesen
        en: Bearing also verified towards the sides without a neighbouring load
    sliding_verified: {type: flag, label: {de: Gleitsicherheit gesondert nachgewiesen, en: Safety against sliding verified separately}}
    lift_off_verified: {type: flag, label: {de: Sicherheit gegen Abheben gesondert nachgewiesen, en: Safety against lifting off verified separately}}
    footing_groups_verified:
      type: flag
      label:
        de: Tragfähigkeit der Fundamentgruppen gesondert nachgewiesen
        en: Bearing of the groups of footings verified separately
  profile:
    material_factor_friction:
      label: {de: Materialfaktor nach TGL für tan φ, en: Material factor under TGL for tan φ}
      help:
        de: Rechenwert = Normwert / Faktor. Mit einem Materialfaktor wird nach Grenzzuständen gerechnet.
        en: Design value = normative value / factor. Any material factor selects the limit-state route.
      symbol: γ_m,φ
      at_least: 1
      at_most: 5
    material_factor_cohesion: {label: {de: Materialfaktor nach TGL für c′, en: Material factor under TGL for c′}, symbol: "γ_m,c", at_least: 1, at_most: 5}
    material_factor_undrained: {label: {de: Materialfaktor nach TGL für c_u, en: Material factor under TGL for c_u}, symbol: "γ_m,cu", at_least: 1, at_most: 5}
    material_factor_weight:
      label: {de: Materialfaktor nach TGL für die Rohwichte, en: Material factor under TGL for the unit weight}
      symbol: "γ_m,γ"
      at_least: 1
      at_most: 2
  layer:
    liquid_limit: {label: {de: Fließgrenze, en: Liquid limit}, symbol: w_L, unit: "%", at_least: 5, at_most: 900}
    plasticity_index: {label: {de: Plastizitätsindex, en: Plasticity index}, symbol: I_P, unit: "%", at_least: 0, at_most: 700}
    density_index: {label: {de: Dichteindex, en: Density index}, symbol: I_D, at_least: 0, at_most: 1}
    permeability: {label: {de: Durchlässigkeitsbeiwert, en: Permeability}, symbol: k, unit: m/s, above: 0, at_most: 1}
    undrained_friction_angle:
      label: {de: Scheinbarer Reibungswinkel, en: Undrained friction angle}
      symbol: φ_u
      unit: °
      at_least: 0
      at_most: 40
      default: 0°
  footing:
    loading_time: {label: {de: Lasteintragszeit, en: Time over which the load is applied}, symbol: t_L, unit: d, at_least: 0, at_most: 36500}
    braced:
      label: {de: ausgesteift, en: braced}
      help:
        de: Querwände oder Kellerfußboden nehmen alle Horizontalkräfte und Momente auf; zählt nur nach TGL.
        en: Cross walls or the basement floor take all horizontal forces and moments; counts only under TGL.
      type: flag
      default: no
    low_side:
      label: {de: Seite der kleinsten Einbindetiefe, en: Side of the least embedment}
      help:
        de: "auch die Seite, zu der das Gelände fällt; + ist die Richtung eines positiven H"
        en: "also the side to which the ground falls; + is the direction of a positive H"
      options:
        plus_b: {de: Seite +b, en: side +b, also: ["+b"]}
        minus_b: {de: Seite −b, en: side −b, also: ["-b"]}
        plus_l: {de: Seite +l, en: side +l, also: ["+l"]}
        minus_l: {de: Seite −l, en: side −l, also: ["-l"]}
    side_surcharge:
      label: {de: Ständige Auflast neben dem Fundament, en: Permanent surcharge beside the footing}
      help:
        de: "allseitig, zusätzlich zum Boden, z. B. Kellerfußboden; unterer Wert"
        en: "on all sides, beyond the soil's weight, e.g. a basement floor; lower value"
      symbol: g_A
      unit: kN/m2
      at_least: 0
      at_most: 500
    neighbour_line_load:
      label: {de: Ständige Linienlast neben dem Fundament, en: Permanent line load beside the footing}
      help: {de: unterer Wert, en: lower value}
      symbol: F_G
      unit: kN/m
      at_least: 0
      at_most: 10000
    neighbour_line_distance:
      label: {de: Abstand der Linienlast vom Fundamentrand, en: Distance of the line load from the footing's edge}
      symbol: a_G
      unit: m
      above: 0
      at_most: 200
    face_spacing:
      label: {de: Lichter Abstand zum Fundament vor der Stirnseite, en: Clear distance to the footing in front of the face}
      symbol: a
      unit: m
      at_least: 0
      at_most: 200
    face_displacement_ratio:
      label: {de: Zulässige Verschiebung bezogen auf die des vollen Erdwiderstands, en: Permitted displacement over that of the full passive pressure}
      symbol: Δa/Δa_Ep
      at_least: 0
      at_most: 1
    at_rest_ratio:
      label: {de: Ruhedruck bezogen auf den Erdwiderstand, en: At-rest pressure over the passive pressure}
      symbol: E_0/E_p
      at_least: 0
      at_most: 0.5
    self_weight_factor:
      label: {de: Lastfaktor nach TGL für Eigenlast und Überschüttung, en: Load factor under TGL for self-weight and backfill}
      symbol: n_F
      at_least: 1
      at_most: 2
    self_weight_factor_low:
      label:
        de: Unterer Lastfaktor nach TGL für Eigenlast und Überschüttung
        en: Lower load factor under TGL for self-weight and backfill
      symbol: "n_F,inf"
      above: 0
      at_most: 1
