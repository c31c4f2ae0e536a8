format: 2
element: embedded_wall
clauses:
  - clause: 9.7.2 A (3), A 11.1.1 A (3)
    title: {de: Gesamtstandsicherheit, en: Overall stability}
    source: text
    check: overall_stability_stated
    same_as: wall-duties
    replaces: yes

  - clause: 9.7.3
    title: {de: Die Sohle wird als Streifenfundament nachgewiesen, en: The base is checked as a strip footing}
    source: text
    inherits: footing
    element: wall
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

  - clause: 9.7.4 A (4)
    title: {de: Versagen des Erdwiderlagers, en: Failure of the earth support}
    source: text
    check: earth_support
    unit: kN/m
    over: combination
    applies:
      - holds: B_h_d >= 0 kN/m
        label:
          de: "die Auflagerkraft drückt gegen den Boden vor der Wand („B_h“ positiv)"
          en: "the support force presses on the soil in front of the wall (“B_h” positive)"
    effect: B_h_d
    resistance: E_ph_d

  - clause: 9.7.4 A (4)
    title: {de: Bemessungswert der Auflagerkraft, en: Design support force}
    source: text
    defines: B_h_d
    symbol: B_h,d
    unit: kN/m
    cases:
      - {label: {de: angegeben, en: given}, when: has_actions, sum: gamma_F * psi * B_h, over: actions}
      - {label: {de: berechnet, en: calculated}, formula: B_found_d}

  - clause: 9.7.4 A (4)
    title: {de: Erforderliche Einbindetiefe, en: Required embedment}
    source: text
    defines: d_required
    symbol: erf d
    unit: m
    reports: required_embedment
    maximum: d_least
    over: water_level
