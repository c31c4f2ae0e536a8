format: 2
# Layered ground. The values are averaged over the failure figure, and no layer counts with more than 5° above the mean.
# So the resistance never drops when a layer gets stronger. A weaker layer is also checked for punching (../footing-statics).
element: footing
clauses:
  - title: {de: Die Grundbruchfigur liegt in einer Schicht, en: The failure figure lies in one layer}
    source: statics
    defines: in_one_layer
    unit: flag
    using: {phi: phi_base}
    formula: depth + d_s <= base_layer_bottom

  - title: {de: Unterkante der Mittelung, en: Bottom of the averaging}
    source: statics
    defines: t_figure
    symbol: t_F
    unit: m
    cases:
      - {when: ends_in_rock, formula: "min(depth + d_s, profile_bottom)"}
      - {formula: depth + d_s}

  - title: {de: Die Schicht geht in die Mittelung ein, en: The layer enters the average}
    note:
      de: Fels ohne Reibungswinkel gilt als ebenso fest wie der Boden darüber.
      en: Rock without a friction angle is taken to be as strong as the soil above.
    source: statics
    defines: counts_for_bearing
    unit: flag
    formula: not known(group == "rock") or given(friction_angle)

  - title: {de: Mittlerer Reibungswinkel, en: Mean friction angle}
    note:
      de: Die Figur hängt vom Mittelwert ab; gesucht ist der Wert, der sich mit seiner eigenen Figur wieder ergibt.
      en: The figure depends on the mean; the value sought is the one that its own figure gives again.
    source: reading
    defines: phi_m
    unit: °
    iterate: {start: phi_base, next: "min(atan(tan_phi_m), phi_base + 5°)"}

  - title: {de: Nach der Gleitlinie gemittelter Reibungsbeiwert, en: Friction averaged along the slip line}
    source: statics
    defines: tan_phi_m
    show: step
    symbol: tan φ_m
    using: {phi: phi_m}
    mean: tan(min(friction_angle, phi_m + 5°))
    weight: l_i
    over: layers
    between: [depth, t_figure]
    whole_layers: yes
    where: counts_for_bearing

  - title: {de: Nach der Gleitlinie gemittelte Kohäsion, en: Cohesion averaged along the slip line}
    source: statics
    defines: c_figure
    show: step
    symbol: c_m
    unit: kN/m2
    using: {phi: phi_m}
    mean: cohesion
    weight: l_i
    over: layers
    between: [depth, t_figure]
    whole_layers: yes
    where: counts_for_bearing

  - title: {de: Kein Reibungswinkel weicht mehr als 5° vom Mittel ab, en: No friction angle is more than 5° from the mean}
    source: statics
    defines: may_average
    unit: flag
    using: {phi: phi_m}
    all: abs(friction_angle - phi_m) <= 5° and atan(tan_phi_m) <= phi_base + 5°
    over: layers
    between: [depth, t_figure]
    whole_layers: yes
    where: counts_for_bearing

  - title: {de: Reibungswinkel für den Grundbruch, en: Friction angle for bearing}
    note:
      de: Schichten werden über die Grundbruchfigur gemittelt. Weniger als der ungünstigste Boden allein trägt der Baugrund nicht.
      en: Layers are averaged over the failure figure. The ground carries no less than its least favourable soil alone.
    source: reading
    defines: phi
    unit: °
    first_of:
      - {when: in_one_layer, formula: phi_base}
      - label: {de: ungünstigster Boden, en: least favourable soil}
        when: weakest_soil_carries_more
        minimum: R_on_soil
        take: friction_angle
        over: layers
        between: [depth, t_soils]
        whole_layers: yes
        where: counts_for_bearing
      - {label: {de: gemittelte Schichten, en: averaged layers}, when: may_average, formula: phi_m}
      - label: {de: festere Schichten abgemindert, en: stronger layers reduced}
        formula: phi_m
        assumption:
          de: >-
            Die Reibungswinkel in der Grundbruchfigur weichen um mehr als 5° vom Mittel ab. Festere Schichten sind deshalb nur mit
            5° über dem Mittel angesetzt, und das Mittel mit höchstens 5° über der Gründungsschicht.
          en: >-
            The friction angles in the failure figure are more than 5° from their mean. So stronger layers count with only 5°
            above the mean, and the mean with at most 5° above the founding layer.

  - title: {de: Kohäsion für den Grundbruch, en: Cohesion for bearing}
    source: statics
    defines: c
    unit: kN/m2
    show: step
    first_of:
      - {when: in_one_layer, formula: c_base}
      - label: {de: ungünstigster Boden, en: least favourable soil}
        when: weakest_soil_carries_more
        minimum: R_on_soil
        take: cohesion
        over: layers
        between: [depth, t_soils]
        whole_layers: yes
        where: counts_for_bearing
      - {label: {de: gemittelte Schichten, en: averaged layers}, formula: c_figure}

  - title: {de: Wichte unter der Sohle, en: Unit weight below the base}
    source: statics
    defines: gamma_2
    unit: kN/m3
    show: step
    using: {phi: phi_figure}
    first_of:
      - when: in_one_layer and (water_table <= depth or water_table >= depth + d_s)
        at_depth: depth
        formula: gamma_eff
      - label: {de: nach der Fläche des Bruchkörpers gemittelt, en: averaged over the failure body}
        mean: gamma_eff
        weight: A_i
        over: layers
        between: [depth, t_figure]
        where: counts_for_bearing

  - title: {de: Wichte über der Sohle, en: Unit weight above the base}
    source: statics
    defines: gamma_1
    unit: kN/m3
    show: step
    mean: gamma_eff
    over: layers
    between: [depth - d_calc, depth]
    if_empty: 0 kN/m3

  - title: {de: Reibungswinkel der Grundbruchfigur, en: Friction angle of the failure figure}
    source: statics
    defines: phi_figure
    symbol: φ
    unit: °
    cases: [{when: in_one_layer, formula: phi_base}, {formula: phi_m}]

  - title: {de: Kohäsion unter der Sohle, en: Cohesion under the base}
    source: statics
    defines: c_base
    symbol: c′_S
    unit: kN/m2
    at_depth: depth
    formula: cohesion
