format: 1
element: footing
clauses:
  - clause: "2, 8.3"
    title: {de: Setzung, en: Settlement}
    source: text
    check: settlement
    applies: &scope
      - {holds: is_vertical_and_central, clause: "2", label: {de: die ständige Last wirkt lotrecht und mittig, en: the permanent load is vertical and central}}
      - {holds: not known(not static_loading), clause: "2", label: {de: es wirken keine Erschütterungen, en: no vibration acts}}
      - holds: not known(collapsible_soil)
        clause: "2"
        label: {de: der Boden setzt sich nur durch Zusammendrückung, en: the soil settles by compression alone}
      - holds: profile_reaches
        clause: "8.3"
        label: {de: das Profil erfasst alle zusammendrückbaren Schichten, en: the profile holds every compressible layer}
    effect: s
    resistance: settlement_limit
    unit: cm

  - clause: "9"
    title: {de: Schiefstellung, en: Tilt}
    source: text
    check: tilt
    needed:
      - {holds: given(tilt_limit), label: {de: eine zulässige Schiefstellung ist angegeben, en: a tilt limit is given}}
    applies: *scope
    effect: tilt
    resistance: tilt_limit
    unit: ‰

  - clause: "2"
    title:
      de: Diese Norm regelt nur die Setzung. Grundbruch, Gleiten und Kippen sind mit ihr nicht nachgewiesen.
      en: This norm regulates settlement alone. Bearing, sliding and overturning are not verified by it.
    source: text
    remark: settlement_only

  - clause: "2"
    title: {de: Ständige Kraft längs der Breite, en: Permanent force along the width}
    source: text
    defines: H_b_lasting
    symbol: H_b
    unit: kN
    sum: psi_settlement * H_b_i
    over: actions
  - clause: "2"
    title: {de: Ständige Kraft längs der Länge, en: Permanent force along the length}
    source: text
    defines: H_l_lasting
    symbol: H_l
    unit: kN
    sum: psi_settlement * H_l
    over: actions

  - clause: "2"
    title: {de: Die ständige Last wirkt lotrecht und mittig, en: The permanent load is vertical and central}
    source: text
    defines: is_vertical_and_central
    unit: flag
    formula: V_settlement > 0 kN and not has_settling_moment and H_b_lasting == 0 kN and H_l_lasting == 0 kN

  - clause: "3.1, 6"
    title: {de: Setzungswirksamer Anteil der Einwirkung, en: The action's share that causes settlement}
    note:
      de: Die Norm trennt ständige von kurzfristigen Lasten. Eine als langzeitig erklärte veränderliche Last zählt zu den ständigen.
      en: The norm parts permanent from brief loads. A variable load that is stated to be long-term counts as permanent.
    source: reading
    defines: psi_settlement
    symbol: ψ
    cases:
      - {when: kind == "permanent" or (kind == "variable" and long_term and V_i >= 0 kN), formula: 1}
      - {label: {de: kurzfristig, en: brief}, formula: 0}

  - clause: "6"
    title: {de: Summe der ständigen Lasten, en: Sum of the permanent loads}
    source: text
    defines: V_lasting
    symbol: ΣV
    unit: kN
    sum: psi_settlement * V_i
    over: actions
  - clause: "6"
    title: {de: Ständige Last abzüglich des Auftriebs, en: Permanent load less buoyancy}
    source: text
    defines: V_settlement
    symbol: V
    unit: kN
    formula: V_lasting + G_F

  - clause: "6"
    title: {de: Sohlspannung, en: Base pressure}
    source: text
    defines: p_gross
    symbol: p
    unit: kN/m2
    cases:
      - {when: openings == 0 m2, formula: V_settlement / A}
      - {label: {de: mit Aussparungen, en: with openings}, formula: V_settlement / A_carrying}

  - clause: "7.1, 7.2"
    title: {de: Sohlspannung abzüglich des Aushubs, en: Base pressure less the excavation}
    source: text
    defines: p_net
    symbol: p_1
    unit: kN/m2
    formula: max(p_gross - sigma_v_base, 0 kN/m2)
    examples:
      - profile: {water_table: 3.5 m, layers: [{bottom: 5 m, unit_weight: 2.02 t/m3}]}
        given: {p_gross: 35 t/m2, depth: 2.5 m}
        expect: {p_net: 29.95 t/m2}
        origin: 14.2.1
