format: 2
element: pile
clauses:
  - clause: 7.6.4.1 A (1)
    title: {de: Setzung des Pfahls, en: Settlement of the pile}
    source: text
    check: settlement
    needed:
      - holds: given(load_settlement) or given(settlement_limit)
        label:
          de: eine Widerstands-Setzungs-Linie oder ein Grenzwert ist angegeben
          en: a load-settlement line or a limit is given
    effect: s_pile
    resistance: settlement_limit
    unit: cm

  - clause: 7.6.4.1 A (1)
    title: {de: Hebung des Pfahls, en: Heave of the pile}
    source: text
    check: pile_heave
    needed:
      - holds: given(load_heave) or given(heave_limit)
        label: {de: eine Widerstands-Hebungs-Linie oder ein Grenzwert ist angegeben, en: a load-heave line or a limit is given}
    effect: s_heave
    resistance: heave_limit
    unit: cm

  - clause: 7.6.4.1 A (2)
    title: {de: Die Verschiebungen sind auf andere Weise nachgewiesen, en: The displacements are verified in another way}
    source: text
    check: serviceability
    statement: yes
    needed:
      - {holds: 'situation in ("BS-P", "BS-T")', clause: 2.2 A (4), label: {de: BS-P oder BS-T, en: BS-P or BS-T}}
      - {holds: displacement_not_computed, label: {de: für eine Lastrichtung fehlt die Widerstandslinie, en: one direction of load has no resistance line}}
    holds: pile_serviceability_verified

  - clause: 7.3.1 A (5)
    title: {de: Federkonstante (Sekantensteifigkeit), en: Spring constant from the secant}
    source: text
    defines: c_pile
    symbol: c_P
    unit: MN/m
    reports: spring_constant
    cases:
      - {when: known(s_pile > 0 m and F_c_k > 0 kN), formula: F_c_k / s_pile}
      - not_applicable: {de: Es ist keine Setzung berechnet., en: No settlement is computed.}

  - clause: 7.6.1.1 A (1)
    title:
      de: Die Setzung liegt über dem Gebrauchslastbereich von etwa 0,035 · D, mindestens 2 cm.
      en: The settlement lies beyond the service range of about 0.035 · D, and at least 2 cm.
    source: text
    remark: beyond_service_range
    when: s_pile > max(0.035 * D_s, 2 cm)

  - clause: 7.6.4.2 A (5), 7.6.4.2 A (6)
    title:
      de: Berechnet ist die Setzung des Einzelpfahls. Gruppenwirkung, Zwang aus Setzungsdifferenzen und die Wirkung auf Nachbarbauten sind eigens zu prüfen.
      en: >-
        The settlement is that of the single pile. Group action, restraint from differential settlement and the effect on
        neighbours must be examined separately.
    source: text
    remark: single_pile_settlement
    when: given(s_pile)

  - clause: 7.6.4.2 A (6)
    title: {de: Nachbarbauten und Leitungen vertragen die Verformungen, en: Neighbouring structures and services tolerate the movement}
    source: text
    check: neighbours
    statement: yes
    needed:
      - holds: has_compression and known(neighbours_affected)
        label: {de: ein Druckpfahl beeinträchtigt die Nachbarschaft, en: a compression pile affects the neighbourhood}
    holds: pile_neighbours_verified
