format: 1
# Resistances that are typed in, held against the most that the ground can give. The bounds are generous: they catch a slipped
# digit or the wrong layer.
element: embedded_wall
clauses:
  - title: {de: Größte wirksame Breite des Wandfußes, en: Greatest effective width of the wall's foot}
    note:
      de: Für Spundwände und Bohlträger sind 0,3 m² je Meter angesetzt. Betonwände sind so dick wie ihr Gewicht sagt, sonst 1,5 m.
      en: Sheet piles and soldier piles are given 0.3 m² per metre. Concrete walls are as thick as their weight says, otherwise 1.5 m.
    source: reading
    defines: b_foot_most
    symbol: b_F
    unit: m
    first_of:
      - {when: 'wall_type in ("sheet_piles", "soldier_piles")', formula: 0.3 m}
      - {when: given(g_wall_given), formula: g_wall_given / 25 kN/m3}
      - {formula: 1.5 m}

  - title: {de: Obere Schranke des Spitzenwiderstands, en: Upper bound of the base pressure}
    note:
      de: Es gelten die Schranken der Pfähle. Fehlt jeder ihrer Kennwerte, gilt die Grundbruchspannung unter der Überlagerung hinter der Wand.
      en: The bounds of piles hold. Where all their values are lacking, the bearing capacity under the overburden behind the wall holds.
    source: reading
    defines: q_b_most
    symbol: q_b,o
    unit: kN/m2
    at_depth: t_toe
    least_of:
      - {when: given(q_c), formula: q_c}
      - {when: given(undrained_strength), formula: 15 * undrained_strength}
      - {when: given(compressive_strength), formula: 7.5 * compressive_strength}
      - {label: &soft {de: weicher Boden, en: soft soil}, when: is_soft_ground, formula: 800 kN/m2}
      - label: {de: Grundbruch, en: bearing capacity}
        when: not (given(q_c) or given(undrained_strength) or given(compressive_strength))
        formula: (sigma_v + 5.14 * cohesion) * exp(pi * tan(friction_angle)) * tan(45° + friction_angle / 2)^2

  - title: {de: Angegebener Fußwiderstand gegen den Baugrund, en: Given base resistance against the ground}
    note: &justify
      de: Mehr ist mit „typed_forces_justified“ zu bestätigen.
      en: More must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_base_resistance
    detailing: yes
    unit: kN/m
    needed:
      - holds: base_resistance > 0 kN/m and not base_resistance_tested
        label: {de: ein Fußwiderstand ist ohne Probebelastung angegeben, en: a base resistance is given without a load test}
      - &unjustified {holds: not known(typed_forces_justified), label: {de: keine Abweichung ist begründet, en: no departure is justified}}
    effect: base_resistance
    resistance: q_b_most * b_foot_most

  - title: {de: Obere Schranke der Mantelreibung in der Schicht, en: Upper bound of the shaft friction in the layer}
    note:
      de: Es gelten die Schranken der Pfähle, und höchstens 170 kN/m² im Lockergestein und 900 kN/m² im Fels.
      en: The bounds of piles hold, and at most 170 kN/m² in soil and 900 kN/m² in rock.
    source: reading
    defines: q_s_most_i
    symbol: q_s,o,i
    unit: kN/m2
    least_of:
      - {when: given(q_c) and is_fine_soil, formula: q_c / 10}
      - {when: given(q_c) and not is_fine_soil, formula: q_c / 25}
      - {when: given(undrained_strength), formula: 1.25 * undrained_strength}
      - {label: *soft, when: is_soft_ground, formula: 60 kN/m2}
      - {label: {de: Lockergestein, en: soil}, when: not known(group == "rock"), formula: 170 kN/m2}
      - {label: {de: Fels, en: rock}, formula: 900 kN/m2}

  - title: {de: Obere Schranke der mittleren Mantelreibung, en: Upper bound of the mean shaft friction}
    source: statics
    defines: q_s_most
    symbol: q_s,o
    unit: kN/m2
    show: step
    mean: q_s_most_i
    over: layers
    between: [retained_height, t_toe]

  - title: {de: Angegebene Mantelreibung gegen den Baugrund, en: Given shaft friction against the ground}
    note: *justify
    source: reading
    check: typed_shaft_friction
    detailing: yes
    unit: kN/m2
    needed: &shaft
      - {holds: given(shaft_friction), label: {de: eine Mantelreibung ist angegeben, en: a shaft friction is given}}
      - *unjustified
    effect: shaft_friction
    resistance: q_s_most

  - title: {de: Angegebene Mantelfläche gegen die Einbindetiefe, en: Given shaft area against the embedment}
    note:
      de: Nur die Innenseite unter der Baugrubensohle trägt, abgewickelt mit höchstens 1,8 m je Meter. Mehr ist mit „typed_forces_justified“ zu bestätigen.
      en: Only the inner side below the excavation bears, unrolled to 1.8 m per metre at most. More must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_shaft_area
    detailing: yes
    unit: m2
    needed: *shaft
    effect: shaft_area
    resistance: 1.8 m * embedment

  - title: {de: Größter passiver Erddruck aus dem Profil, en: Greatest passive pressure from the profile}
    source: statics
    defines: e_ph_most_k
    symbol: e_ph,k
    unit: kN/m2
    show: step
    at_depth: retained_height + z_subgrade
    greatest_of:
      - {label: {de: Endzustand, en: drained}, formula: e_ph_drained}
      - {label: {de: Anfangszustand, en: undrained}, when: given(undrained_strength), formula: e_ph_undrained}

  - title: {de: Angegebener passiver Erddruck gegen den des Profils, en: Given passive pressure against the profile's}
    note:
      de: 15 % decken andere Tafeln der Beiwerte. Mehr ist mit „typed_forces_justified“ zu bestätigen.
      en: 15 % cover other tables of coefficients. More must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_passive_pressure
    detailing: yes
    unit: kN/m2
    over: subgrade
    where: known(e_ph_given > 0 kN/m2)
    needed:
      - {holds: known(passive_is_computable), label: {de: der Erdwiderstand folgt aus dem Profil, en: the passive resistance follows from the profile}}
      - *unjustified
    effect: e_ph_given
    resistance: 1.15 * e_ph_most_k
