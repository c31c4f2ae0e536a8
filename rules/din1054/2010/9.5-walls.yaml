format: 1
element: wall
clauses:
  - clause: 9.7.3
    title: {de: Die Sohle wird als Streifenfundament nachgewiesen, en: The base is checked as a strip footing}
    source: text
    inherits: footing
    only:
      - check:bearing
      - check:bearing_undrained
      - check:sliding
      - check:sliding_undrained
      - check:sliding_below_base
      - check:punching
      - check:punching_stated
      - check:displacement
      - check:overturning
      - check:eccentricity_permanent
      - check:eccentricity_total
      - check:frost_depth
      - remark:soft_layer_below

  - clause: 9.5.1 A (2b)
    title: {de: Waagerechte Erddruckkraft, en: Horizontal earth pressure force}
    source: text
    defines: E_h_k
    symbol: E_h,k
    unit: kN/m
    reports: earth_pressure_horizontal
    formula: E_h

  - clause: 9.5.1 A (7)
    title: {de: Lotrechte Erddruckkraft, en: Vertical earth pressure force}
    source: text
    defines: E_v_k
    symbol: E_v,k
    unit: kN/m
    reports: earth_pressure_vertical
    formula: E_v

  - clause: A 9.7.1.3 A (2), 9.6 A (9)
    title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    source: text
    defines: gamma_F
    first_of:
      - {when: actions == "earth", formula: gamma_G_thrust}
      - {when: kind == "permanent", formula: gamma_G}
      - {formula: gamma_Q}

  - clause: A 9.7.1.3 A (3)
    title: {de: Teilsicherheitsbeiwert der ständigen Erddruckkraft, en: Partial factor of the permanent earth pressure force}
    note:
      de: Der kleinere Beiwert des Ruhedrucks gilt nur für das Bodeneigengewicht. Auflasten und Verdichtung erhalten γ_G.
      en: The lower factor of pressure at rest holds for the soil's own weight only. Surcharges and compaction take γ_G.
    source: text
    defines: gamma_G_thrust
    symbol: γ_G,E
    cases:
      - {when: mu_0 > 0, formula: gamma_G - (gamma_G - gamma_G_earth) * E_h_soil / E_h_G}
      - {formula: gamma_G}
    examples:
      - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
        element: {shape: gravity, height: 3 m, wall_friction_angle: 0°, earth_pressure: at_rest, permanent_surcharge: 30 kN/m2}
        expect: {gamma_G_thrust: 1.275}
        origin: (1.20 · 45 + 1.35 · 45) / 90

  - clause: A 9.7.1.3 A (3)
    title: {de: Erddruckkraft aus Bodeneigengewicht, en: Earth pressure force from the soil's own weight}
    source: text
    defines: E_h_soil
    symbol: E_gh
    unit: kN/m
    using: {p_back: 0 kN/m2, compaction_pressure: 0 kN/m2, has_added_pressure: no}
    formula: E_h_G

  - clause: 9.5.1 A (2b)
    title:
      de: Die Wand steht auf Fels. Prüfen Sie, ob sie sich für den aktiven Erddruck genug bewegen kann.
      en: The wall stands on rock. Check whether it can move enough for active pressure.
    source: reading
    remark: wall_on_rock
    when: on_rock and earth_pressure == "active"

  - clause: 9.5.5 A (3)
    title:
      de: Der Verdichtungserddruck ist eine Eingabe. Er muss dazu passen, ob die Wand beim Verfüllen nachgeben kann.
      en: The compaction pressure is an input. It must suit whether the wall can yield during backfilling.
    source: text
    remark: compaction_given
    when: compaction_pressure > 0 kN/m2

  - clause: 9.7.6 A (8)
    title: {de: Gleiten in den Lagerfugen, en: Sliding in the bed joints}
    source: text
    check: joints_stated
    statement: yes
    needed:
      - {holds: wall_body != "monolithic", label: {de: die Wand ist gestapelt, en: the wall is stacked}}
    holds: wall_joints_verified

  - clause: 11.4
    title: {de: Verwendbarkeitsnachweis der Gabionen, en: Approval of the gabions}
    source: text
    check: approval_stated
    statement: yes
    needed:
      - {holds: wall_body == "gabions", label: {de: die Wand besteht aus Gabionen, en: the wall is built of gabions}}
    holds: system_approved

  - clause: A 9.8.1.2 A (1)
    title: {de: Die Bemessungssituation erlaubt den Nachweis aus Erfahrung, en: The situation allows proof by experience}
    source: text
    defines: experience_suffices
    unit: flag
    formula: situation == "BS-P"

  - clause: A 9.1.3 A (2)
    title: {de: Hinter der Wand wirken hohe Auflasten, en: High loads act behind the wall}
    note:
      de: Als hoch gelten mehr als 10 kN/m², jede Streifen- oder Linienlast und eine Böschung über der Krone.
      en: More than 10 kN/m², any strip or line load, and a slope above the crest, are taken as high.
    source: reading
    defines: high_loads
    element: [wall, embedded_wall]
    unit: flag
    formula: p_live + permanent_surcharge > 10 kN/m2 or backfill_slope > 0° or has_added_pressure

  - clause: A 9.1.3 A (2), A 9.1.3 A (3)
    title: {de: Geländesprung über 2 m oder hohe Auflasten, en: "Retained height above 2 m, or high loads"}
    source: text
    criterion: ordinary_wall
    of: category
    value: 2
    when: retained_height > 2.0 m or high_loads
    counts_if_unknown: yes

  - clause: A 2.1.2.2 A (16b)
    title: {de: Grundwasser steht nicht unter der Sohle, en: Groundwater is not below the base}
    source: text
    criterion: water_at_wall
    of: category
    value: 2
    when: water_table <= height
    counts_if_unknown: yes

  - clause: A 12.1.1 A (3)
    title: {de: Die Wand ist kein Damm, en: The wall is no dam}
    source: text
    defines: within_dam_scope
    element: [wall, embedded_wall]
    unit: flag
    formula: yes

  - clause: 9.5.1 A (2b)
    title: {de: Charakteristischer Erddruck, en: Characteristic earth pressure}
    source: text
    defines: e_h_k
    symbol: e_h,k
    unit: kN/m2
    formula: e_h_total

  - title: {de: Charakteristischer Zusatzdruck, en: Characteristic added pressure}
    source: statics
    defines: added_pressure_k
    unit: data
    formula: added_pressure

  - clause: A 9.8.1.2 A (2)
    title:
      de: Die Setzungen der Wand sind weder berechnet noch mit den Sohldrücken nach A 6.10 verglichen; der Nachweis stützt sich auf den festen Boden.
      en: The wall's settlement is neither calculated nor held against the base pressures of A 6.10; the proof rests on the firm ground.
    source: text
    remark: settlement_by_experience
    when: serviceable_by_experience
