format: 2
element: footing
clauses:
  - title: {de: Ein Moment wirkt in Längsrichtung, en: A moment acts along the length}
    source: statics
    defines: has_moment_along_length
    unit: flag
    any: M_l != 0
    over: actions

  - title:
      de: Auf einem Streifen kann kein Moment M_l wirken. Entfernen Sie es, oder wählen Sie „rectangle“.
      en: No moment M_l can act on a strip. Remove it, or choose “rectangle”.
    source: statics
    refusal: moment_along_strip
    input: actions
    when: shape == "strip" and has_moment_along_length

  - title:
      de: Ein Streifen trägt seine Last je Meter; längs kann sie nicht versetzt sein. Entfernen Sie „l“ aus „column_offset“.
      en: A strip carries its load per metre, so it cannot be offset along it. Remove “l” from “column_offset”.
    source: statics
    refusal: offset_along_strip
    input: column_offset
    when: shape == "strip" and offset_l != 0 m

  - title:
      de: "Bei geneigter Sohle sind die Lasten in der Sohle anzugeben („loads_at: base“)."
      en: "With a tilted base, give the loads in the base (“loads_at: base”)."
    source: statics
    refusal: tilt_with_loads_on_top
    input: base_tilt
    when: loads_at == "top" and base_tilt > 0°

  - title: {de: Kraft einer Einwirkung normal zur Sohle, en: An action's force normal to the base}
    source: statics
    defines: V_i
    unit: kN
    cases:
      - {when: base_tilt == 0°, formula: V}
      - {label: {de: geneigte Sohle, en: tilted base}, formula: V * cos(base_tilt) + H_b * sin(base_tilt)}

  - title: {de: Kraft einer Einwirkung in der Sohle in Breitenrichtung, en: An action's force in the base along the width}
    source: statics
    defines: H_b_i
    unit: kN
    cases:
      - {when: base_tilt == 0°, formula: H_b}
      - {label: {de: geneigte Sohle, en: tilted base}, formula: H_b * cos(base_tilt) - V * sin(base_tilt)}

  - title: {de: Moment einer Einwirkung in der Sohle in Breitenrichtung, en: An action's moment in the base along the width}
    source: statics
    defines: M_b_i
    unit: kNm
    first_of:
      - {when: loads_at == "base" and offset_b == 0 m, formula: M_b}
      - {when: loads_at == "base", formula: M_b + V * offset_b}
      - {when: offset_b == 0 m, formula: M_b + H_b * thickness}
      - {formula: M_b + H_b * thickness + V * offset_b}
    examples:
      - element: {loads_at: top, thickness: 0.5 m, column_offset: {b: 0.2 m}, actions: [{kind: permanent, V: 100 kN, H_b: 10 kN, M_b: 1 kNm}], shape: circle}
        expect: {M_b_i: 26 kNm}
        origin: 1 + 10 · 0.5 + 100 · 0.2

  - title: {de: Moment einer Einwirkung in der Sohle in Längsrichtung, en: An action's moment in the base along the length}
    source: statics
    defines: M_l_i
    unit: kNm
    first_of:
      - {when: shape == "strip" or (loads_at == "base" and offset_l == 0 m), formula: M_l}
      - {when: loads_at == "base", formula: M_l + V * offset_l}
      - {when: offset_l == 0 m, formula: M_l + H_l * thickness}
      - {formula: M_l + H_l * thickness + V * offset_l}
    examples:
      - element: {loads_at: top, thickness: 0.5 m, column_offset: {l: -0.2 m}, actions: [{kind: permanent, V: 100 kN, H_l: 10 kN, M_l: 1 kNm}], shape: circle}
        expect: {M_l_i: -14 kNm}
        origin: 1 + 10 · 0.5 − 100 · 0.2
      - element: {loads_at: base, column_offset: {l: 0.2 m}, actions: [{kind: permanent, V: 100 kN, H_l: 10 kN, M_l: 1 kNm}], shape: circle}
        expect: {M_l_i: 21 kNm}

  - title: {de: Höhe der Überschüttung, en: Height of the backfill}
    source: statics
    defines: h_E
    unit: m
    first_of:
      - when: given(backfill_height) and backfill_height > max(depth - thickness, 0 m)
        open:
          de: Die Überschüttung reicht über das Gelände, wo ihre Wichte nicht bekannt ist. Geben Sie diesen Teil als ständige Einwirkung an.
          en: The backfill reaches above the ground, where its unit weight is not known. Give that part as a permanent action.
      - {when: given(backfill_height), formula: backfill_height}
      - when: d_built < depth
        open: {de: Bei ungleicher Einbindetiefe ist die Überschüttung anzugeben., en: With unequal embedment the backfill must be given.}
        missing: [backfill_height]
      - {label: {de: bis zum Gelände, en: up to the ground}, formula: "max(depth - thickness, 0 m)"}

  - title: {de: Wirksames Gewicht der Überschüttung je Fläche, en: Effective weight of the backfill per area}
    source: statics
    defines: g_E
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [depth - thickness - h_E, depth - thickness]

  - title: {de: Höhe des Fundaments unter Wasser, en: Height of the footing under water}
    source: statics
    defines: h_w
    unit: m
    cases:
      - {when: water_table >= depth, formula: 0 m}
      - {when: water_table < depth, formula: "min(depth - water_table, thickness)"}

  - title: {de: Eigengewicht und Überschüttung abzüglich Auftrieb, en: Self-weight and backfill less buoyancy}
    source: statics
    defines: G_F
    show: step
    unit: kN
    cases:
      - {label: {de: in den Lasten enthalten, en: included in the loads}, when: loads_at == "base", formula: 0 kN}
      - {when: loads_at == "top", formula: (A - openings) * (gamma_B * thickness - gamma_w * h_w + g_E)}
    examples:
      - profile:
          water_table: 1 m
          layers: [{bottom: 9 m, unit_weight: 18 kN/m3, buoyant_unit_weight: 10 kN/m3}]
        element: {shape: rectangle, width: 2 m, length: 3 m, depth: 1.5 m, thickness: 0.8 m, loads_at: top}
        expect: {G_F: 165.6 kN}
        origin: 6 · (25 · 0.8 − 10 · 0.5 + 18 · 0.7)

  - title: {de: Auftrieb von Fundament und Überschüttung, en: Buoyancy of the footing and its backfill}
    source: statics
    defines: F_buoyancy
    symbol: F_A
    unit: kN
    formula: (A - openings) * gamma_w * min(depth - water_table, thickness + h_E)

  - title: &basement {de: Zusätzlicher Sohlwasserdruck unter einem trockenen Keller, en: Further water pressure under a dry basement}
    note:
      de: Bei ungleicher Einbindetiefe wirkt wie beim Aufschwimmen der volle Sohlwasserdruck.
      en: With unequal embedment the full water pressure acts on the base, as in uplift.
    source: reading
    defines: F_basement
    symbol: ΔW_k
    unit: kN
    cases:
      - when: known(min_embedment < depth) and loads_at == "top" and water_table < depth
        formula: (A - openings) * gamma_w * (depth - water_table) - F_buoyancy
      - {formula: 0 kN}

  - {title: *basement, element: [wall, raft], source: statics, defines: F_basement, unit: kN, formula: 0 kN}

  - title: {de: Wasserdruck unter einem trockenen Keller, en: Water pressure under a dry basement}
    note:
      de: Er entlastet die Sohle, vergrößert aber Ausmittigkeit und Lastneigung. Die Nachweise werden deshalb mit ihm und ohne ihn geführt.
      en: It relieves the base, but adds to the eccentricity and the inclination. So the checks are made with it and without it.
    source: reading
    axis: basement_water
    for_every_check: yes
    alternatives:
      - {word: buoyancy, label: {de: nur Auftrieb, en: buoyancy alone}, unmentioned: yes}
      - word: full_head
        label: {de: voller Sohlwasserdruck, en: full water pressure}
        when: known(min_embedment < depth) and loads_at == "top" and t_w_high < depth
        using: {under_full_head: yes}

  - title: {de: Die Resultierende enthält den vollen Sohlwasserdruck, en: The resultant includes the full water pressure}
    source: statics
    defines: under_full_head
    unit: flag
    formula: no

  - title: {de: Summe der ständigen Normalkräfte, en: Sum of the permanent normal forces}
    source: statics
    defines: V_G_sum
    symbol: ΣV_G
    unit: kN
    sum: V_i
    over: actions
    where: kind == "permanent"

  - title: {de: Ständige Last in der Sohle, en: Permanent load in the base}
    source: statics
    defines: V_G
    symbol: V_G,k
    unit: kN
    formula: V_G_sum + G_F

  - title:
      de: Die Lasten sind in der Sohle angegeben. Ihr Auftrieb folgt dem Grundwasserstand nicht, und das Aufschwimmen ist nicht geprüft.
      en: The loads are given in the base. Their buoyancy does not follow the water level, and uplift is not checked.
    source: statics
    remark: buoyancy_does_not_follow
    when: (water_rises or water_sinks) and loads_at == "base" and t_w_high < depth
