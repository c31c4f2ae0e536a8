format: 1
# A statement stands in for a check that cannot be computed. The result says so, and names what is missing.
element: raft
clauses:
  - title: {de: Ein nötiger Widerstand ist erklärt statt gerechnet, en: A needed resistance is stated and not computed}
    source: statics
    defines: is_only_stated
    unit: flag
    formula: >-
      is_verified_apart and (not given(R_bearing_d) or (known(undrained_in_figure) and not given(R_bearing_u_d))
      or (known(H_d > 0 kN) and (not given(R_sliding_d) or (known(base_is_undrained) and not given(R_sliding_u_d)))))

  - title:
      de: >-
        Grundbruch oder Gleiten ist nicht gerechnet und beruht allein auf der Erklärung „raft_stability_verified“.
        Ohne die Erklärung nennt der Nachweis, was ihm fehlt.
      en: >-
        Bearing or sliding is not computed, and rests on the statement “raft_stability_verified” alone.
        Without the statement, the check names what it lacks.
    source: statics
    remark: stability_only_stated
    when: rests_on_statement

  - title: {de: Ein Reibungswinkel fehlt, en: A friction angle is missing}
    source: statics
    defines: lacks_friction_angle
    unit: flag
    any: not given(friction_angle)
    over: layers
    where: bottom > depth

  - title:
      de: Einer Schicht fehlt „friction_angle“. Nachweise, die den Wert brauchen, beruhen allein auf der Erklärung.
      en: A layer lacks “friction_angle”. The checks that need it rest on the statement alone.
    source: statics
    remark: stated_without_friction_angle
    when: rests_on_statement and lacks_friction_angle

  - title: {de: Eine Kohäsion fehlt, en: A cohesion is missing}
    source: statics
    defines: lacks_cohesion
    unit: flag
    any: not given(cohesion)
    over: layers
    where: bottom > depth

  - title:
      de: Einer Schicht fehlt „cohesion“. Nachweise, die den Wert brauchen, beruhen allein auf der Erklärung.
      en: A layer lacks “cohesion”. The checks that need it rest on the statement alone.
    source: statics
    remark: stated_without_cohesion
    when: rests_on_statement and lacks_cohesion

  - title: {de: Eine undränierte Scherfestigkeit fehlt, en: An undrained strength is missing}
    source: statics
    defines: lacks_undrained_strength
    unit: flag
    any: known(is_undrained) and not given(undrained_strength)
    over: layers
    where: bottom > depth

  - title:
      de: Einer Schicht fehlt „undrained_strength“. Nachweise, die den Wert brauchen, beruhen allein auf der Erklärung.
      en: A layer lacks “undrained_strength”. The checks that need it rest on the statement alone.
    source: statics
    remark: stated_without_undrained_strength
    when: rests_on_statement and lacks_undrained_strength

  - title: {de: Eine Wichte fehlt, en: A unit weight is missing}
    source: statics
    defines: lacks_unit_weight
    unit: flag
    any: not given(gamma_eff)
    over: layers

  - title:
      de: Einer Schicht fehlt „unit_weight“ oder „buoyant_unit_weight“. Nachweise, die den Wert brauchen, beruhen allein auf der Erklärung.
      en: A layer lacks “unit_weight” or “buoyant_unit_weight”. The checks that need it rest on the statement alone.
    source: statics
    remark: stated_without_unit_weight
    when: rests_on_statement and lacks_unit_weight

  - title: {de: Das Aufschwimmen ist mit Reibung oder Verankerung nachgewiesen, en: Uplift is verified with friction or anchors}
    source: statics
    defines: uplift_is_stated
    unit: flag
    formula: known(raft_uplift_verified) or (known(raft_tension_covered) and is_verified_apart)

  - title:
      de: Das Aufschwimmen ist nicht gerechnet und beruht allein auf der Erklärung, dass es gesondert nachgewiesen ist.
      en: Uplift is not computed, and rests on the statement that it is verified separately.
    source: statics
    remark: uplift_only_stated
    when: w_max > 0 kN/m2 and uplift_is_stated
