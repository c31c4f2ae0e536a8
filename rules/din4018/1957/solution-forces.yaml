format: 2
element: raft
clauses:
  - title: {de: Größtes Moment je Meter, en: Greatest moment per metre}
    source: statics
    defines: m_k
    symbol: m_k
    unit: kNm/m
    maximum: m_abs
    over: [way, water, combination]
    where: way == method_used and is_solved

  - title: {de: Größtes Moment, en: Greatest moment}
    source: statics
    defines: m_k_slab
    symbol: m_k
    unit: kNm/m
    reports: max_moment
    cases: [{when: shape == "slab", formula: m_k}, &no_slab {not_applicable: {de: Gilt für Platten., en: For slabs.}}]

  - title: {de: Größtes Moment, en: Greatest moment}
    source: statics
    defines: m_k_beam
    symbol: M_k
    unit: kNm
    reports: max_moment
    cases: [{when: shape == "beam", formula: m_k * width}, &no_beam {not_applicable: {de: Gilt für Balken., en: For beams.}}]

  - title: {de: Größte Querkraft je Meter, en: Greatest shear per metre}
    source: statics
    defines: v_k
    symbol: v_k
    unit: kN/m
    maximum: v_abs
    over: [way, water, combination]
    where: way == method_used and is_solved

  - title: {de: Größte Querkraft, en: Greatest shear}
    source: statics
    defines: v_k_slab
    symbol: v_k
    unit: kN/m
    reports: max_shear
    cases: [{when: shape == "slab", formula: v_k}, *no_slab]

  - title: {de: Größte Querkraft, en: Greatest shear}
    source: statics
    defines: v_k_beam
    symbol: Q_k
    unit: kN
    reports: max_shear
    cases: [{when: shape == "beam", formula: v_k * width}, *no_beam]

  - clause: RdErl. 3
    title: {de: Moment der Grenzfälle mit Zug unten je Meter, en: Sagging moment of the limiting cases per metre}
    source: text
    defines: m_sagging_k
    symbol: m_u,k
    unit: kNm/m
    maximum: m_sagging
    over: [way, water, combination]
    where: is_solved

  - clause: RdErl. 3
    title: {de: Moment der Grenzfälle mit Zug unten, en: Sagging moment of the limiting cases}
    source: text
    defines: m_sagging_k_slab
    symbol: m_u,k
    unit: kNm/m
    reports: envelope_sagging_moment
    cases: [{when: shape == "slab", formula: m_sagging_k}, *no_slab]

  - clause: RdErl. 3
    title: {de: Moment der Grenzfälle mit Zug unten, en: Sagging moment of the limiting cases}
    source: text
    defines: m_sagging_k_beam
    symbol: M_u,k
    unit: kNm
    reports: envelope_sagging_moment
    cases: [{when: shape == "beam", formula: m_sagging_k * width}, *no_beam]

  - clause: RdErl. 3
    title: {de: Moment der Grenzfälle mit Zug oben je Meter, en: Hogging moment of the limiting cases per metre}
    source: text
    defines: m_hogging_k
    symbol: m_o,k
    unit: kNm/m
    minimum: m_hogging
    over: [way, water, combination]
    where: is_solved

  - clause: RdErl. 3
    title: {de: Moment der Grenzfälle mit Zug oben, en: Hogging moment of the limiting cases}
    source: text
    defines: m_hogging_k_slab
    symbol: m_o,k
    unit: kNm/m
    reports: envelope_hogging_moment
    cases: [{when: shape == "slab", formula: m_hogging_k}, *no_slab]

  - clause: RdErl. 3
    title: {de: Moment der Grenzfälle mit Zug oben, en: Hogging moment of the limiting cases}
    source: text
    defines: m_hogging_k_beam
    symbol: M_o,k
    unit: kNm
    reports: envelope_hogging_moment
    cases: [{when: shape == "beam", formula: m_hogging_k * width}, *no_beam]

  - clause: RdErl. 3
    title: {de: Querkraft der Grenzfälle je Meter, en: Shear of the limiting cases per metre}
    source: text
    defines: v_envelope
    symbol: v_G,k
    unit: kN/m
    maximum: v_abs
    over: [way, water, combination]
    where: is_solved

  - clause: RdErl. 3
    title: {de: Querkraft der Grenzfälle, en: Shear of the limiting cases}
    source: text
    defines: v_envelope_slab
    symbol: v_G,k
    unit: kN/m
    reports: envelope_shear
    cases: [{when: shape == "slab", formula: v_envelope}, *no_slab]

  - clause: RdErl. 3
    title: {de: Querkraft der Grenzfälle, en: Shear of the limiting cases}
    source: text
    defines: v_envelope_beam
    symbol: Q_G,k
    unit: kN
    reports: envelope_shear
    cases: [{when: shape == "beam", formula: v_envelope * width}, *no_beam]

  - clause: "6.4"
    title: {de: System in Richtung der Aussteifung, en: System along the stiffening}
    source: text
    defines: stiff_system
    words:
      along_length: {de: in Längsrichtung, en: along the length}
      along_width: {de: in Querrichtung, en: along the width}
    cases:
      - {when: stiffening == "along_length", formula: '"along_length"'}
      - formula: '"along_width"'

  - clause: "6.4, 6.5"
    title: {de: Moment aller Aussteifungsglieder einer Richtung, en: Moment of all stiffeners of one direction}
    source: text
    defines: M_stiffener
    symbol: M_A
    unit: kNm
    first_of:
      - {when: not one_axis, formula: M_total}
      - {label: {de: geradlinig, en: linear}, when: way == "linear", formula: M_total, using: {system: stiff_system}}
      - {label: {de: nach 6.2, en: by 6.2}, formula: M_total, using: {system: stiff_system, way: '"rigid"'}}

  - clause: "6.4, 6.5"
    title: {de: Querkraft aller Aussteifungsglieder einer Richtung, en: Shear of all stiffeners of one direction}
    source: text
    defines: Q_stiffener
    symbol: Q_A
    unit: kN
    first_of:
      - {when: not one_axis, formula: Q_total}
      - {label: {de: geradlinig, en: linear}, when: way == "linear", formula: Q_total, using: {system: stiff_system}}
      - {label: {de: nach 6.2, en: by 6.2}, formula: Q_total, using: {system: stiff_system, way: '"rigid"'}}

  - clause: "6.4, 6.5"
    title: {de: Größtes Moment der Aussteifung, en: Greatest moment of the stiffening}
    source: text
    defines: M_stiffener_k
    symbol: M_A,k
    unit: kNm
    reports: stiffener_moment
    cases:
      - {when: one_axis or in_panels, maximum: M_stiffener, over: [way, water, combination], where: is_solved}
      - not_applicable: {de: Gilt für ausgesteifte Platten., en: For stiffened slabs.}

  - clause: "6.4, 6.5"
    title: {de: Größte Querkraft der Aussteifung, en: Greatest shear of the stiffening}
    source: text
    defines: Q_stiffener_k
    symbol: Q_A,k
    unit: kN
    reports: stiffener_shear
    cases:
      - {when: one_axis or in_panels, maximum: Q_stiffener, over: [way, water, combination], where: is_solved}
      - not_applicable: {de: Gilt für ausgesteifte Platten., en: For stiffened slabs.}

  - clause: "1"
    title: {de: Bemessung für die Schnittgrößen, en: Design for the section forces}
    source: text
    check: section_design
    statement: yes
    holds: raft_section_verified
