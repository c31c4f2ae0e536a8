format: 2
# Values that come from the engineer's own work are held against the profile and against each other. The bounds are generous: they
# catch a slipped digit or the wrong layer. Beyond one, the element stays open until `typed_values_justified` is stated.
clauses:
  - title: {de: Eine Mantelreibung ist zu groß für ihre Schicht, en: A shaft friction is too great for its layer}
    element: pile
    source: statics
    defines: has_implausible_shaft
    unit: flag
    any: >-
      given(pile_shaft_friction) and (known(pile_shaft_friction > 1.25 * undrained_strength) or known(pile_shaft_friction > q_c / 10)
      or (not is_fine_soil and known(pile_shaft_friction > q_c / 25)) or (is_soft_ground and pile_shaft_friction > 60 kN/m2))
    over: layers
    between: [t_bearing, t_toe]

  - title: {de: Die Mantelreibung passt zum Baugrund, en: The shaft friction fits the ground}
    note:
      de: "Als zu groß gilt mehr als 1,25 · c_u, q_c/25 (bindig q_c/10) oder in weichem Boden 60 kN/m²."
      en: "More than 1.25 · c_u, q_c/25 (cohesive: q_c/10), or 60 kN/m² in soft soil is taken as too great."
    element: pile
    source: reading
    check: shaft_friction_fits
    statement: yes
    needed:
      - holds: rests_on_layers and known(has_implausible_shaft)
        label: {de: eine „pile_shaft_friction“ ist zu groß für ihre Schicht, en: a “pile_shaft_friction” is too great for its layer}
    holds: typed_values_justified

  - title: {de: Der Spitzenwiderstand ist zu groß für seine Schicht, en: The base resistance is too great for its layer}
    element: pile
    source: statics
    defines: has_implausible_base
    unit: flag
    at_depth: t_toe
    formula: >-
      given(pile_base_resistance) and (known(pile_base_resistance > q_c) or known(pile_base_resistance > 15 * undrained_strength)
      or known(pile_base_resistance > 7.5 * compressive_strength) or (is_soft_ground and pile_base_resistance > 800 kN/m2))

  - title: {de: Der Spitzenwiderstand passt zum Baugrund, en: The base resistance fits the ground}
    note:
      de: "Als zu groß gilt mehr als q_c, 15 · c_u, 7,5 · q_u oder in weichem Boden 800 kN/m²."
      en: "More than q_c, 15 · c_u, 7.5 · q_u, or 800 kN/m² in soft soil is taken as too great."
    element: pile
    source: reading
    check: base_resistance_fits
    statement: yes
    needed:
      - holds: rests_on_base and known(has_implausible_base)
        label: {de: „pile_base_resistance“ ist zu groß für die Schicht am Fuß, en: “pile_base_resistance” is too great for the layer at the toe}
    holds: typed_values_justified

  - title: {de: Negative Mantelreibung aller Schichten, en: Negative skin friction of all layers}
    element: pile
    source: statics
    defines: F_n_layers
    symbol: F_n,S
    unit: kN
    sum: negative_skin_friction * A_s_i
    over: layers
    between: [head_depth, "min(max(t_settling, head_depth), t_toe)"]
    where: given(negative_skin_friction)

  - title: {de: Die Kraft aus negativer Mantelreibung passt zum Baugrund, en: The force from negative skin friction fits the ground}
    note:
      de: "Verglichen ist mit den Werten der Schichten bis zum neutralen Punkt, abzüglich 5 %."
      en: "It is compared with the layers' values down to the neutral point, less 5 %."
    element: pile
    source: reading
    check: drag_force_fits
    statement: yes
    needed:
      - holds: (given(drag_force) or given(neutral_depth)) and known(has_settling_layer and (not has_drag or drag_force < 0.95 * F_n_layers))
        label: {de: „drag_force“ oder „neutral_depth“ lässt Schichtwerte außer Acht, en: “drag_force” or “neutral_depth” passes over the layers' values}
    holds: typed_values_justified

  - title: {de: Obere Schranke der Erdwiderstandsspannung, en: Upper bound of the passive pressure}
    element: pile
    source: statics
    defines: e_p_bound
    symbol: e_p,o
    unit: kN/m2
    formula: 3 * tan(45° + friction_angle / 2)^2 * sigma_v + 6 * tan(45° + friction_angle / 2) * c_greatest

  - title: {de: Größere der beiden Kohäsionen, en: The greater of the two cohesions}
    element: pile
    source: statics
    defines: c_greatest
    symbol: c
    unit: kN/m2
    cases:
      - {when: given(undrained_strength), formula: "max(cohesion, undrained_strength)"}
      - {formula: cohesion}

  - title: {de: Obere Schranke des räumlichen Erdwiderstands, en: Upper bound of the spatial passive resistance}
    element: pile
    source: statics
    defines: E_p_bound
    symbol: E_p,o
    unit: kN
    sum: 3 * D_s * e_p_bound * h_i
    over: layers
    between: [t_toe - L_Z, t_toe]

  - title: {de: Größte Erdwiderstandsspannung am Pfahl, en: Greatest passive pressure along the pile}
    element: pile
    source: statics
    defines: e_p_bound_toe
    symbol: e_p,max
    unit: kN/m2
    maximum: 2 * e_p_bound
    over: layers
    between: [t_toe - L_Z, t_toe]

  - title: {de: Der seitliche Erdwiderstand passt zum Baugrund, en: The lateral passive resistance fits the ground}
    note:
      de: "Die Schranke ist das Dreifache des Erdwiderstands nach Rankine, auf drei Pfahlbreiten und der ganzen Länge."
      en: "The bound is three times Rankine's passive pressure, on three widths of the pile and its whole length."
    element: pile
    source: reading
    check: passive_resistance_fits
    statement: yes
    needed:
      - holds: (given(E_ph_k) and known(E_ph_k > E_p_bound)) or (given(e_ph_k) and known(e_ph_k > e_p_bound_toe))
        label: {de: ein Erdwiderstand unter „lateral“ ist zu groß für das Profil, en: a passive value under “lateral” is too great for the profile}
    holds: typed_values_justified

  - title: {de: Größter Reibungswinkel im Profil, en: Greatest friction angle in the profile}
    element: [pile, uplift]
    source: statics
    defines: phi_greatest
    symbol: φ_max
    unit: °
    maximum: friction_angle
    over: layers

  - title: {de: Größte Wichte unter Auftrieb im Profil, en: Greatest buoyant unit weight in the profile}
    element: [uplift, heave]
    source: statics
    defines: gamma_buoyant_greatest
    symbol: γ′_max
    unit: kN/m3
    maximum: gamma_buoyant
    over: layers
    where: bottom > water_table

  - title: {de: Der angehängte Boden passt zum Profil, en: The attached soil fits the profile}
    note:
      de: "Verglichen ist mit dem größten Reibungswinkel im Profil und der mittleren Wichte am Pfahl, zuzüglich 5 %."
      en: "It is compared with the profile's greatest friction angle and the mean unit weight along the pile, plus 5 %."
    element: pile
    source: reading
    check: attached_soil_fits
    statement: yes
    needed:
      - holds: >-
          given(tension_group) and (known(phi_attached > phi_greatest) or known(gamma_attached > 1.05 * gamma_along_pile)
          or known(L_dry > max(water_table - (t_toe - L_Z), 0 m)))
        label: {de: ein Wert unter „tension_group“ ist günstiger als das Profil, en: a value under “tension_group” is more favourable than the profile}
    holds: typed_values_justified

  - title: {de: Das ganze Profil ist weich oder organisch, en: The whole profile is soft or organic}
    element: anchor
    source: statics
    defines: is_all_soft
    unit: flag
    all: is_soft_ground
    over: layers

  - title: {de: Der Herausziehwiderstand passt zu Baugrund und Zugglied, en: The pull-out resistance fits the ground and the tendon}
    note:
      de: "Eine Prüfung kann nicht mehr ergeben als die Bruchkraft des Zugglieds, es sei denn, die Prüfanker waren stärker."
      en: "A test cannot give more than the tendon's breaking load, unless the test anchors were stronger."
    element: anchor
    source: reading
    check: anchor_resistance_fits
    statement: yes
    needed:
      - holds: known(R_a_k > A_t * f_t_k) or known(profile_bottom > 0 m and is_all_soft)
        label:
          de: "die Prüfung übersteigt die Bruchkraft, oder das Profil ist ganz weich"
          en: "the test exceeds the breaking load, or the whole profile is soft"
    holds: typed_values_justified

  - title: {de: Wasserdruckhöhe an der Sohle, en: Water head at the base}
    element: uplift
    source: statics
    defines: h_w
    unit: m
    greatest_of:
      - {label: {de: angegeben, en: given}, when: given(water_head), formula: water_head}
      - {label: {de: aus dem Profil, en: from the profile}, when: given(base_depth) and known(t_w_high < base_depth), formula: base_depth - t_w_high}
      - {formula: 0 m}

  - title: {de: Auftriebskraft ohne Entspannung, en: Uplift without relief}
    element: uplift
    source: statics
    defines: W_full_head
    unit: kN
    cases:
      - {when: given(W_unrelieved), formula: W_unrelieved}
      - {formula: W_k}

  - title: {de: Die Auftriebskraft passt zum Wasserstand, en: The uplift fits the water level}
    note:
      de: "Ohne Entspannung wirkt die ganze Druckhöhe auf die Sohlfläche. Verglichen ist abzüglich 2 %."
      en: "Without relief the whole head acts on the base. It is compared less 2 %."
    element: uplift
    source: reading
    check: water_force_fits
    statement: yes
    needed:
      - holds: h_w > 0 m and (known(W_full_head == 0 kN) or known(W_full_head < 0.98 * gamma_w * h_w * base_area))
        label:
          de: „water_force“, bei Entspannung „water_force_unrelieved“, ist kleiner als Druckhöhe mal Sohlfläche
          en: “water_force”, or with a relief “water_force_unrelieved”, is less than head times base area
    holds: typed_values_justified

  - title: {de: Das ganze Profil ist bindig, en: The whole profile is cohesive}
    element: uplift
    source: statics
    defines: is_all_fine
    unit: flag
    all: is_fine_soil
    over: layers

  - title: {de: Der haltende Boden passt zum Profil, en: The holding soil fits the profile}
    note:
      de: "Verglichen ist mit dem größten Reibungswinkel und der größten Wichte unter Auftrieb im Profil."
      en: "It is compared with the profile's greatest friction angle and greatest buoyant unit weight."
    element: uplift
    source: reading
    check: holding_soil_fits
    statement: yes
    needed:
      - holds: >-
          known(delta_wall > phi_greatest) or known(phi_spur > phi_greatest) or known(phi_attached > phi_greatest)
          or known(gamma_attached_buoyant > gamma_buoyant_greatest) or known(not cohesive_backfill and profile_bottom > 0 m and is_all_fine)
        label:
          de: "ein Winkel, eine Wichte oder die Bodenart ist günstiger als das Profil"
          en: "an angle, a unit weight or the kind of soil is more favourable than the profile"
    holds: typed_values_justified

  - title: {de: "Die Schicht ist lockerer Sand, Schluff oder weich", en: "The layer is loose sand, silt or soft"}
    element: heave
    source: statics
    defines: is_prone_to_heave
    unit: flag
    formula: >-
      is_soft_ground or known(group in ("UL", "UM", "UA"))
      or known(group in ("SE", "SW", "SI", "SU", "ST") and (relative_density < 0.30 or q_c < 7.5 MN/m2))

  - title: {de: Im Grundwasser liegt ungünstiger Baugrund, en: Unfavourable ground lies in the groundwater}
    element: heave
    source: statics
    defines: has_layer_prone_to_heave
    unit: flag
    any: is_prone_to_heave and not known(bottom <= water_table)
    over: layers

  - title: {de: Der durchströmte Boden passt zum Profil, en: The soil that the water passes fits the profile}
    note:
      de: "Die Tiefe des Bodenkörpers ist nicht bekannt. Betrachtet ist deshalb jede Schicht im Grundwasser."
      en: "The depth of the soil body is not known. So every layer in the groundwater is looked at."
    element: heave
    source: reading
    check: heave_soil_fits
    statement: yes
    needed:
      - holds: >-
          known(gamma_body > gamma_buoyant_greatest) or (known(has_layer_prone_to_heave)
          and (known(favourable_ground) or known(heave_soil in ("gravel", "gravelly_sand", "dense_sand", "stiff_clay"))))
        label: {de: Bodenart oder Wichte ist günstiger als das Profil, en: the soil or its unit weight is more favourable than the profile}
    holds: typed_values_justified

  - title: {de: Die Strömungskraft passt zu den übrigen Angaben, en: The seepage force fits the other inputs}
    note:
      de: "Ohne Strömung gibt es keinen hydraulischen Grundbruch, und der Ausfall einer Entspannung mindert sie nicht."
      en: "Without seepage there is no heave, and a relief that fails does not lessen it."
    element: heave
    source: reading
    check: seepage_force_fits
    statement: yes
    needed:
      - holds: known(S_k == 0 kN) or known(S_unrelieved < S_k)
        label: {de: die Strömungskraft ist null oder größer als ohne Entspannung, en: the seepage force is zero or greater than without relief}
    holds: typed_values_justified
