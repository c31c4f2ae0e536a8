format: 2
element: footing
clauses:
  - clause: 3.1.2
    title: {de: Verformungsmodul, en: Deformation modulus}
    source: text
    defines: E_first
    symbol: E_0
    unit: MN/m2
    first_of:
      - {when: given(deformation_modulus), formula: deformation_modulus}
      - when: given(compression_index) or (not given(E_s) and (given(compression_curve) or given(stiffness_coefficient)))
        formula: confinement * E_secant
        assumption:
          de: Der Verformungsmodul E_0 ist 2/3 des Sekantenmoduls der Drucksetzungslinie in Schichtmitte (m = 3).
          en: The deformation modulus E_0 is 2/3 of the compression curve's secant modulus in the middle of the layer (m = 3).
      - formula: confinement * E_s
        assumption: {de: Der Verformungsmodul E_0 ist 2/3 des Steifemoduls (m = 3)., en: The deformation modulus E_0 is 2/3 of the stiffness modulus (m = 3).}
    examples:
      - {given: {E_s: 30 MN/m2}, expect: {E_first: 20 MN/m2}}

  - clause: 3.3.1
    title: {de: Setzungserzeugender Anteil der Normlast, en: The normative load's share that causes settlement}
    note:
      de: >-
        Welche zeitweiligen Lasten Setzungen erzeugen, regelt ein Standard, der nicht vorliegt. Sie zählen ganz, außer eine nicht
        langzeitige Last nennt ihr ψ₂ oder ihre Kategorie.
      en: >-
        Which temporary loads cause settlement is laid down in a standard that is not at hand. They count in full, unless a load that
        is not long-term states its ψ₂ or its category.
    source: reading
    defines: psi_settlement
    symbol: ψ
    first_of:
      - {when: kind == "permanent", formula: 1}
      - {when: kind != "variable" or V_i < 0 kN, formula: 0}
      - {label: {de: langzeitig, en: long-term}, when: long_term, formula: 1}
      - {when: stated(psi2), formula: psi2}
      - formula: 1
        assumption:
          de: Eine veränderliche Last ohne „psi2“ oder „category“ erzeugt in voller Höhe Setzungen.
          en: A variable load without “psi2” or “category” causes settlement in full.

  - clause: 3.3.1
    title: {de: Summe der setzungserzeugenden Lasten, en: Sum of the loads that cause settlement}
    source: text
    defines: V_lasting
    same_as: settlement
    replaces: yes

  - clause: 3.3.1
    title: {de: Verformungswirksame Normalkraft, en: Normal force that causes settlement}
    source: text
    defines: V_settlement
    symbol: N
    unit: kN
    formula: V_lasting + G_F

  - clause: 3.3.1
    title: {de: Sohlpressung, en: Base pressure}
    source: text
    defines: p_gross
    symbol: q_0
    same_as: settlement
    replaces: yes

  - clause: 3.3.2.1
    title: {de: Mittelbar wirksame Lasten werden mitgerechnet, en: Neighbouring loads are counted}
    source: text
    defines: with_neighbours
    replaces: yes
    unit: flag
    formula: has_neighbours and abs(s_joint - s_direct) >= 10 % * s_direct
    examples:
      - {given: {has_neighbours: yes, s_joint: 2.19 cm, s_direct: 2 cm}, expect: {with_neighbours: no}}
      - {given: {has_neighbours: yes, s_joint: 2.2 cm, s_direct: 2 cm}, expect: {with_neighbours: yes}}

  - clause: 3.3.2.1
    title: {de: Grenztiefe unter Gelände mit allen Nachbarn, en: Limit depth below ground with all neighbours}
    source: text
    defines: t_s_joint
    symbol: "t_a,N"
    unit: m
    using: {with_neighbours: yes}
    formula: t_s

  - clause: 3.3.2.1
    title: {de: Setzung mit allen Nachbarn, en: Settlement with all neighbours}
    source: text
    defines: s_joint
    symbol: s_N
    unit: cm
    using: {with_neighbours: yes, t_s: t_s_joint, on_cushion: no}
    formula: s_P

  - clause: 3.3.2.1
    title: {de: Setzung durch die unmittelbar wirksamen Lasten, en: Settlement from the footing's own loads}
    source: text
    defines: s_direct
    symbol: s_0
    unit: cm
    using: {with_neighbours: no, t_s: t_s_joint, on_cushion: no}
    formula: s_P

  - clause: 3.3.2.2, 4.3.3.5
    title: {de: Ersatzlast der Nachbarfläche, en: Substitute for the neighbouring area}
    note:
      de: "„L/B = 1,5“ ist als ≤ gelesen. Längere Rechtecke und Ringe bleiben Flächen."
      en: "“L/B = 1.5” is read as ≤. Longer rectangles and rings stay areas."
    source: reading
    defines: substitute_load
    words: {area: {de: Fläche, en: area}, point: {de: Einzellast, en: point load}, line: {de: Linienlast, en: line load}}
    first_of:
      - {when: not distant_loads_concentrated, formula: '"area"'}
      - {when: shape == "circle" and r_P > b_x, formula: '"point"'}
      - {when: shape == "rectangle" and squareness >= 1 / 1.5 and r_P > 1.5 * b_B, formula: '"point"'}
      - {when: shape == "strip" and not has_ends and abs(x_P) > 1.5 * b_x, formula: '"line"'}
      - {formula: '"area"'}
    examples:
      - {given: {distant_loads_concentrated: yes, shape: circle, b_x: 2 m, r_P: 2 m}, expect: {substitute_load: area}}
      - {given: {distant_loads_concentrated: yes, shape: circle, b_x: 2 m, r_P: 2.1 m}, expect: {substitute_load: point}}
      - {given: {distant_loads_concentrated: yes, shape: rectangle, b_x: 2 m, b_y: 3 m, r_P: 3.1 m}, expect: {substitute_load: point}}
      - {given: {distant_loads_concentrated: yes, shape: rectangle, b_x: 2 m, b_y: 3.1 m, r_P: 3.1 m}, expect: {substitute_load: area}}
      - {given: {distant_loads_concentrated: yes, shape: strip, b_x: 2 m, x_P: -3.1 m}, expect: {substitute_load: line}}

  - clause: 3.3.3.1
    title: {de: Die Absenkung wird mitgerechnet, en: The lowering is counted}
    source: text
    defines: water_falls
    replaces: yes
    unit: flag
    formula: given(lowered_water_table) and not known(lowered_before)

  - clause: 3.3.3.1, 4.2.1
    title: {de: Zunahme der Rohwichte bei Absenkung, en: Gain in unit weight from a lowering}
    source: text
    defines: gamma_gained
    replaces: yes
    symbol: Δγ
    unit: kN/m3
    cases:
      - label: {de: Gleichung (1a), en: equation (1a)}
        when: given(residual_water_content)
        formula: (residual_water_content * grain_unit_weight + gamma_w) / (1 + void_ratio)
      - label: {de: Gleichung (1b), en: equation (1b)}
        formula: 1 Mp/m3
        assumption: {de: Der Boden bleibt nach der Absenkung wassergesättigt., en: The soil stays saturated after the lowering.}
    examples:
      - given: {residual_water_content: 6 %, grain_unit_weight: 26.5 kN/m3, void_ratio: 0.6}
        expect: {gamma_gained: 7.24375 kN/m3}
        origin: (0.06 · 26.5 + 10) / 1.6

  - clause: 3.3.3.2, 4.2.2
    title: {de: Abnahme der Rohwichte bei Anstieg, en: Loss in unit weight from a rise}
    source: text
    defines: gamma_lost
    replaces: yes
    symbol: Δγ
    unit: kN/m3
    cases:
      - {when: given(residual_water_content), formula: gamma_gained}
      - {formula: gamma - gamma_buoyant}

  - clause: 4.1.3, 5.1.2
    title: {de: Aushub und Abtrag werden abgezogen, en: Excavation is deducted}
    source: text
    defines: relief_counts
    replaces: yes
    unit: flag
    formula: not overconsolidated and not heave_subsided

  - clause: 4.3.1.1, 5.1.2
    title: {de: Verformungswirksame Flächenlast, en: Pressure that causes settlement}
    source: text
    defines: p_net
    symbol: q
    unit: kN/m2
    first_of:
      - {when: depth > 0 m and relief_counts, formula: "max(p_gross - sigma_v_base, 0 kN/m2)"}
      - {label: {de: ohne Aushubentlastung, en: no relief by excavation}, formula: "max(p_gross, 0 kN/m2)"}
    examples:
      - {given: {p_gross: 200 kN/m2, sigma_v_base: 30 kN/m2, depth: 1.5 m, overconsolidated: no, heave_subsided: no}, expect: {p_net: 170 kN/m2}}
      - {given: {p_gross: 200 kN/m2, depth: 1.5 m, heave_subsided: yes}, expect: {p_net: 200 kN/m2}}
      - {given: {p_gross: 200 kN/m2, depth: 1.5 m, overconsolidated: yes}, expect: {p_net: 200 kN/m2}}
      - {given: {p_gross: 200 kN/m2, depth: 1.5 m, overconsolidated: no}, expect: {p_net: open}}

  - {clause: 5.1.1, title: {de: Querdehnungszahl, en: Poisson's number}, source: text, defines: poisson_number, symbol: m, formula: 3}

  - title: {de: Verformungsmodul durch Steifemodul, en: Deformation modulus over stiffness modulus}
    source: statics
    defines: confinement
    symbol: κ_0
    formula: 1 - 2 / (poisson_number * (poisson_number - 1))

  - title: {de: Sekantenmodul in Schichtmitte, en: Secant modulus in the middle of the layer}
    source: statics
    defines: E_secant
    symbol: E_s
    unit: MN/m2
    using: {t: "(max(layer_top, depth) + bottom) / 2", x_P: 0 m, y_P: 0 m}
    formula: E_secant_at_depth

  - title: {de: Sekantenmodul unter der Fundamentmitte, en: Secant modulus under the centre}
    source: statics
    defines: E_secant_at_depth
    symbol: E_s
    unit: MN/m2
    using: {sigma_z: "max(p_net * i_z, 1 kN/m2)"}
    formula: sigma_z / epsilon_confined

  - clause: 5.1.2
    title: {de: Verformungsmodul für Wiederbelastung, en: Deformation modulus for reloading}
    source: text
    defines: E_reloading
    symbol: E_0,w
    unit: MN/m2
    cases:
      - {when: given(reloading_modulus), formula: reloading_modulus}
      - formula: E_first
        assumption:
          de: Für die Wiederbelastung gilt auf der sicheren Seite der Modul der Erstbelastung.
          en: "For reloading the modulus of first loading is taken, on the safe side."
