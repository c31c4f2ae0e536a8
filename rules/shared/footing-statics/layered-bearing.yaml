format: 2
# A weaker layer counts for every combination, however shallow an inclined or eccentric load makes the failure figure:
# what is searched here is the figure of the vertical central load.
element: footing
clauses:
  - title: {de: Grundbruchwiderstand des geschichteten Baugrunds, en: Bearing resistance of the layered ground}
    note:
      de: >-
        Der Widerstand ist auf den bei lotrechter Last begrenzt, mittig wie gleich ausmittig, auch wenn die flachere Grundbruchfigur
        eine weiche Schicht nicht erreicht.
      en: >-
        An inclined or eccentric load never gets more resistance than a vertical one, central or just as eccentric, even where its
        shallower figure misses a soft layer.
    source: reading
    defines: R_layered
    symbol: R_n,S
    unit: kN
    least_of:
      - {label: {de: Grundbruchfigur, en: failure figure}, when: not in_undrained_state or base_is_undrained or not has_weaker_layer, formula: R_n}
      - label: {de: Figur der lotrecht mittigen Last, en: figure of the vertical central load}
        when: not in_undrained_state and (e > 0 m or tan_delta > 0) and known(R_central > 0 kN)
        formula: R_central
      - label: {de: Figur der lotrechten Last, en: figure of the vertical load}
        when: not in_undrained_state and e > 0 m and tan_delta > 0 and known(R_vertical > 0 kN)
        formula: R_vertical
      - {label: {de: Durchstanzen, en: punching}, when: has_weaker_layer, formula: R_punching}

  - title: {de: Maßgebender Grundbruchwiderstand, en: Governing bearing resistance}
    source: statics
    defines: R_ground
    symbol: R_n
    unit: kN
    first_of:
      # Where the load's own figure leaves the profile, that names the layer to be given.
      - when: known(not in_undrained_state and central_figure_leaves_profile) and (is_layered and given(R_layered) or not is_layered and given(R_n))
        open:
          de: Das Profil endet über der Unterkante der Grundbruchfigur der lotrecht mittigen Last. Geben Sie die tieferen Schichten an.
          en: The profile ends above the bottom of the failure figure of the vertical central load. Give the deeper layers.
      - {when: not is_layered, formula: R_n}
      - {formula: R_layered}

  - title: {de: Die Figur der lotrecht mittigen Last reicht unter das Profil, en: The figure of the vertical central load reaches below the profile}
    source: statics
    defines: central_figure_leaves_profile
    unit: flag
    first_of:
      # A vertical central load finds the profile's end with its own figure.
      - {when: depth + d_s_0_upper <= profile_bottom or ends_in_rock or not (e > 0 m or tan_delta > 0), formula: no}
      - {when: is_layered, formula: not given(R_central)}
      - {formula: depth + d_s_0 > profile_bottom}

  - title: {de: Größte Tiefe der gemittelten Figur unter lotrecht mittiger Last, en: Greatest depth of the averaged figure under a vertical central load}
    source: statics
    defines: d_s_0_upper
    symbol: d_s,0,max
    unit: m
    using: {phi_base: phi_base + 5°}
    formula: d_s_0

  - title: {de: Gerechnet wird der Anfangszustand, en: The undrained state is computed}
    source: statics
    defines: in_undrained_state
    unit: flag
    formula: no

  - title: {de: "Tiefe, bis zu der schwächere Schichten zählen", en: Depth to which weaker layers count}
    source: statics
    defines: t_reach
    symbol: t_F,0
    unit: m
    cases:
      - {when: in_undrained_state, formula: t_undrained}
      - {formula: "min(depth + d_s_0, profile_bottom)"}

  - title: {de: Die Figur der lotrecht mittigen Last erreicht eine weitere Schicht, en: The figure of the vertical central load reaches a further layer}
    source: statics
    defines: is_layered
    unit: flag
    formula: t_reach > base_layer_bottom

  - title: {de: Grundbruchwiderstand unter lotrecht mittiger Last, en: Bearing resistance under a vertical central load}
    source: statics
    defines: R_central
    show: step
    symbol: R_n,0
    unit: kN
    using: {e_b: 0 m, e_l: 0 m, H_k: 0 kN, H_d: 0 kN, tan_delta: 0, omega: 90°}
    formula: R_n

  - title: {de: Grundbruchwiderstand unter lotrechter Last gleicher Ausmittigkeit, en: Bearing resistance under a vertical load of the same eccentricity}
    source: statics
    defines: R_vertical
    show: step
    symbol: R_n,V
    unit: kN
    using: {H_k: 0 kN, H_d: 0 kN, tan_delta: 0, omega: 90°}
    formula: R_n

  - title: {de: "Hier beginnt eine Schicht, die schwächer ist als die Gründungsschicht", en: Here begins a layer that is weaker than the founding layer}
    source: statics
    defines: is_weaker_layer
    unit: flag
    first_of:
      - {when: t_top != layer_top or layer_top <= depth, formula: no}
      - {when: in_undrained_state, formula: is_undrained and not known(undrained_strength >= c_u_base) and not known(undrained_strength >= c_u_over)}
      - {formula: counts_for_bearing and (friction_angle < phi_base or cohesion < c_base)}

  - title: {de: Undränierte Scherfestigkeit der Schicht darüber, en: Undrained strength of the layer above}
    source: statics
    defines: c_u_over
    symbol: c_u,o
    unit: kN/m2
    at_depth: layer_top - 1 mm
    formula: undrained_strength

  - title: {de: Die Figur erreicht eine schwächere Schicht, en: The figure reaches a weaker layer}
    source: statics
    defines: has_weaker_layer
    unit: flag
    any: is_weaker_layer
    over: layers
    between: [depth, t_reach]

  - title: {de: Kleinster Widerstand gegen Durchstanzen, en: Least resistance to punching}
    source: statics
    defines: R_punching
    symbol: R_D
    unit: kN
    minimum: R_punching_layer
    over: layers
    between: [depth, t_reach]
    where: is_weaker_layer
