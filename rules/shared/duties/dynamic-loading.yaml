format: 2
clauses:
  - title: &feature {de: Ein besonderes Merkmal nennt erhebliche dynamische Lasten, en: A special feature names heavy dynamic loads}
    source: statics
    defines: has_dynamic_feature
    unit: flag
    formula: known("machine_foundation" in special_features)

  - title: *feature
    element: [pile, piled_raft]
    source: statics
    defines: has_dynamic_feature
    unit: flag
    formula: known("machine_foundation" in special_features or "heavy_cyclic_pile_loads" in special_features)

  - title: *feature
    element: [anchor, embedded_wall]
    source: statics
    defines: has_dynamic_feature
    unit: flag
    formula: known("machine_foundation" in special_features or "untried_cyclic_anchor_loads" in special_features)

  - title: {de: Bindiger oder organischer Boden liegt im Grundwasser, en: Cohesive or organic soil lies in groundwater}
    source: statics
    defines: has_saturated_fine_soil
    unit: flag
    any: is_fine_soil and known(t_bottom > water_table)
    over: layers

  - title: {de: Erhebliche dynamische Lasten sind angegeben oder nicht ausgeschlossen, en: Heavy dynamic loads are stated or not ruled out}
    note:
      de: >-
        Nicht ruhende Lasten gelten als üblich, wenn die besonderen Merkmale beantwortet sind und keine erheblichen nennen. In
        wassergesättigtem bindigem Boden gelten sie immer als erheblich.
      en: >-
        Loads that are not static count as ordinary where the special features are answered and name no heavy ones. In saturated
        cohesive soil they always count as heavy.
    source: reading
    defines: has_heavy_dynamic_loads
    unit: flag
    formula: has_dynamic_feature or (known(not static_loading) and (not given(special_features) or known(has_saturated_fine_soil)))

  - title: {de: Wirkung dynamischer Lasten, en: Effect of dynamic loads}
    note:
      de: "Gerechnet ist mit statischen Ersatzlasten. Trägheit, Entfestigung und die Zunahme von Verformung und Porenwasserdruck sind nicht erfasst."
      en: "Static substitutes are computed. Inertia, softening, and the build-up of deformation and pore pressure are not covered."
    element: [footing, loaded_area, raft, piled_raft, anchor, uplift, heave, wall, embedded_wall, slope]  # a pile has `cyclic_loading`
    source: reading
    check: dynamic_loading_stated
    statement: yes
    needed:
      - holds: has_heavy_dynamic_loads
        label: {de: erhebliche dynamische Lasten sind angegeben oder nicht ausgeschlossen, en: heavy dynamic loads are stated or not ruled out}
    holds: dynamic_effects_verified

  - title:
      de: Die Lasten sind nicht vorwiegend ruhend. Gerechnet ist mit statischen Ersatzlasten; Schwingungen und bleibende Verformungen sind nicht untersucht.
      en: The loads are not mainly static. They are treated as static substitutes; vibration and lasting deformation are not examined.
    source: statics
    remark: dynamic_loading
    when: known(not static_loading)
