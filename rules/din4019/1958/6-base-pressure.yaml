format: 2
element: footing
clauses:
  - clause: "3.1, 6"
    title: {de: Setzungswirksamer Anteil der Einwirkung, en: The action's share that causes settlement}
    note:
      de: Die Norm trennt ständige von kurzfristigen Lasten. Eine als langzeitig erklärte veränderliche Last zählt zu den ständigen.
      en: The norm parts permanent from brief loads. A variable load that is stated to be long-term counts as permanent.
    source: reading
    defines: psi_settlement
    symbol: ψ
    cases:
      - {when: kind == "permanent" or (kind == "variable" and V_i >= 0 kN and (long_term or (with_unmarked_loads and is_unmarked))), formula: 1}
      - {label: {de: kurzfristig, en: brief}, formula: 0}

  - clause: "6"
    title: {de: Summe der ständigen Lasten, en: Sum of the permanent loads}
    source: text
    defines: V_lasting
    same_as: settlement
    replaces: yes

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
    same_as: settlement
    replaces: yes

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

  - clause: "3.1"
    title: {de: Nicht eingestufte Lasten entscheiden nicht, en: Loads that are not classed do not decide}
    note:
      de: Die Norm verlangt die Trennung. Eine nicht eingestufte Last gilt hier als kurzfristig, solange die zulässige Setzung auch mit ihr hält.
      en: The norm asks for the loads to be parted. A load that is not classed counts as brief here, as long as the settlement limit holds with it too.
    source: reading
    defines: loads_are_classed
    unit: flag
    first_of:
      - {when: not has_unmarked_load or not known(s <= settlement_limit) or s_with_unmarked <= settlement_limit, formula: yes}
      - open:
          de: "Als ständige Last überschritte eine veränderliche die zulässige Setzung. Geben Sie bei ihr „long_term: ja“ oder „nein“ an."
          en: "As a permanent load, a variable one would break the settlement limit. State “long_term: yes” or “no” for it."

  - title: {de: Die veränderliche Last ist weder als ständig noch als kurzfristig eingestuft, en: The variable load is classed neither as lasting nor as brief}
    source: statics
    defines: is_unmarked
    unit: flag
    formula: kind == "variable" and V_i > 0 kN and not stated(long_term) and not (stated(psi2) and psi2 == 0)

  - title: {de: Eine Last ist nicht eingestuft, en: A load is not classed}
    source: statics
    defines: has_unmarked_load
    unit: flag
    any: is_unmarked
    over: actions

  - title: {de: Setzung mit den nicht eingestuften Lasten, en: Settlement with the loads that are not classed}
    source: statics
    defines: s_with_unmarked
    symbol: s_max
    unit: cm
    using: {with_unmarked_loads: yes}
    formula: s

  - title: {de: Nicht eingestufte Lasten zählen mit, en: Loads that are not classed count}
    source: statics
    defines: with_unmarked_loads
    unit: flag
    formula: no

  - title: {de: Maßgebende Setzung mit den nicht eingestuften Lasten, en: Governing settlement with the loads that are not classed}
    source: statics
    defines: s_upper
    replaces: yes
    symbol: s_sup
    unit: cm
    using: {with_unmarked_loads: yes}
    formula: s_governing

  - title: {de: Schiefstellung mit den nicht eingestuften Lasten, en: Tilt with the loads that are not classed}
    source: statics
    defines: tilt_with_unmarked
    symbol: tan α_max
    unit: ‰
    using: {with_unmarked_loads: yes}
    formula: tilt

  - title: {de: Nicht eingestufte Lasten entscheiden nicht über die Schiefstellung, en: Loads that are not classed do not decide the tilt}
    source: statics
    defines: classed_for_tilt
    unit: flag
    first_of:
      - {when: not known(tilt <= tilt_limit) or not has_unmarked_load or known(tilt_with_unmarked <= tilt_limit), formula: yes}
      - open:
          de: "Als ständige Last könnte eine veränderliche die zulässige Schiefstellung überschreiten. Geben Sie bei ihr „long_term: ja“ oder „nein“ an."
          en: "As a permanent load, a variable one could break the tilt limit. State “long_term: yes” or “no” for it."

  - title: {de: Nicht eingestufte Lasten entscheiden nicht über die Winkelverdrehung, en: Loads that are not classed do not decide the distortion}
    source: statics
    defines: classed_for_distortion
    unit: flag
    first_of:
      - when: >-
          not known(distortion_of_pair <= distortion_limit)
          or max(s_upper - s_partner, s_partner_upper - s_governing) / a_partner <= distortion_limit
        formula: yes
      - open:
          de: >-
            Als ständige Last überschritte eine veränderliche dieses oder des verglichenen Fundaments die zulässige Winkelverdrehung.
            Geben Sie bei ihr „long_term: ja“ oder „nein“ an.
          en: >-
            As a permanent load, a variable one on this footing or the one compared would break the limit of the distortion.
            State “long_term: yes” or “no” for it.
