format: 2
element: embedded_wall
clauses:
  - title: {de: Aufnahme der Ersatzkraft, en: Counter force}
    note:
      de: Die Ersatzkraft nach Blum ist wie das Erdauflager nachgewiesen, mit dem Boden hinter der Wand unter dem Drehpunkt.
      en: Blum's counter force is checked like the earth support, with the soil behind the wall below the pivot.
    source: reading
    check: counter_force
    unit: kN/m
    needed:
      - {holds: is_analysed and is_fixed, label: {de: die berechnete Wand ist eingespannt, en: the analysed wall is fixed}}
    effect: C_found_d
    resistance: E_ph_C / gamma_R_e

  - title: {de: Standsicherheit in der tiefen Gleitfuge, en: Stability in the deep slip plane}
    note:
      de: Die mögliche Ankerkraft nach Kranz erhält den Beiwert des Erdwiderstands.
      en: Kranz's possible anchor force takes the factor of the passive resistance.
    source: reading
    check: deep_slip_plane
    unit: kN/m
    over: deep_loading
    needed:
      - holds: deep_plane_is_computed
        label: {de: die berechnete Wand hat einen Anker mit seinen Längen, en: the analysed wall has an anchor with its lengths}
    effect: A_h_deep_d
    resistance: A_h_possible / gamma_R_e

  - title: {de: Begrenzung der Bettungsspannung auf den passiven Erddruck, en: Subgrade reaction against passive pressure}
    note:
      de: Der Boden kann nicht mehr aufnehmen als seinen passiven Erddruck.
      en: The soil can take no more than its passive pressure.
    source: reading
    check: subgrade_reaction
    unit: kN/m2
    over: subgrade
    effect: sigma_h_k
    resistance: e_ph_k

  - title: {de: Bettungsspannung, en: Subgrade reaction}
    source: statics
    defines: sigma_h_k
    symbol: σ_h,k
    unit: kN/m2
    cases:
      - {when: given(sigma_h_given), formula: sigma_h_given}
      - {label: {de: Gleichung A (9.4), en: equation A (9.4)}, formula: k_s_wall * s_h}

  - title: {de: Charakteristischer passiver Erddruck, en: Characteristic passive pressure}
    source: statics
    defines: e_ph_k
    symbol: e_ph,k
    unit: kN/m2
    cases:
      - {when: given(e_ph_given), formula: e_ph_given}
      - {formula: e_ph_profile}

  - title: {de: Vertikalkomponente des mobilisierten Erdwiderstands, en: Vertical component of the mobilised passive resistance}
    note:
      de: Das Gleichgewicht der lotrechten Kräfte ist mit charakteristischen Werten geprüft.
      en: Vertical equilibrium is checked with characteristic values.
    source: reading
    check: vertical_equilibrium
    unit: kN/m
    over: combination
    needed:
      - holds: passive_friction_angle < 0° or V_k < 0 kN/m
        label:
          de: "der Erdwiderstand ist geneigt, oder die Wand wird gehoben"
          en: "the passive resistance is inclined, or the wall is lifted"
    effect: B_v_k
    resistance: V_k

  - title: {de: Neigungswinkel des Erdwiderstands, en: Inclination of the passive resistance}
    note:
      de: Die angesetzte Neigung muss zum stützenden Boden passen.
      en: The inclination that is used must suit the supporting soil.
    source: reading
    check: passive_inclination
    unit: °
    needed:
      - {holds: passive_friction_angle < 0°, label: {de: der Erdwiderstand ist geneigt, en: the passive resistance is inclined}}
    effect: abs(passive_friction_angle)
    resistance: delta_p_limit

  - title: {de: Reibungswinkel vor dem Wandfuß, en: Friction angle in front of the toe}
    note:
      de: Bei mehreren Schichten gilt der kleinste.
      en: Of several layers the lowest counts.
    source: reading
    defines: phi_support
    symbol: φ′_k
    unit: °
    minimum: friction_angle
    over: layers
    between: [retained_height, t_toe]

  - title: {de: Gesamtstandsicherheit, en: Overall stability}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: overall_stability_stated
    statement: yes
    needed:
      - {holds: has_actions, label: {de: die Kräfte der Wand sind angegeben, en: the wall's forces are given}}
    holds: slope_stability_verified

  - title: {de: Tiefe Gleitfuge, en: Deep slip plane}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: deep_slip_plane_stated
    statement: yes
    needed:
      - {holds: is_anchored, label: {de: die Wand ist verankert, en: the wall is anchored}}
      - holds: not deep_plane_is_computed or body_is_undrained
        label: {de: sie ist nicht oder nur für den Endzustand berechnet, en: "it is not calculated, or only for the drained state"}
    holds: deep_slip_plane_verified

  - title: {de: Flüssigkeitsgestützter Schlitz, en: Slurry trench}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: slurry_trench_stated
    statement: yes
    needed:
      - {holds: wall_type == "diaphragm", label: {de: die Wand ist eine Schlitzwand, en: the wall is a diaphragm wall}}
    holds: slurry_trench_verified

  - title: {de: Vertikalkraft der Einwirkung mit dem Erddruck nach oben, en: The action's vertical force with the upward earth pressure}
    source: statics
    defines: V_net
    symbol: V_i
    unit: kN/m
    cases:
      - {when: upward_friction_angle < 0°, formula: V + E_ah * tan(upward_friction_angle)}
      - {formula: V}
