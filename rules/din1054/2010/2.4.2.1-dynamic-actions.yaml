format: 2
clauses:
  - clause: A 2.4.2.1 A (8b), 3.3.6 A (10), 6.6.2 A (18)
    title: {de: Wirkung dynamischer Lasten, en: Effect of dynamic loads}
    element: [footing, loaded_area, raft, piled_raft, anchor, uplift, heave, wall, embedded_wall, slope]
    source: text
    check: dynamic_loading_stated
    same_as: duties
    replaces: yes

  - &earthquake
    clause: A 2.4.2.1 A (8c)
    title: {de: Standsicherheit bei Erdbeben, en: Seismic stability}
    element: [footing, loaded_area, raft]
    source: text
    check: seismic_design_stated
    same_as: duties/seismic_design_stated
    replaces: yes

  - {<<: *earthquake, element: [pile, piled_raft, anchor, uplift, heave], check: seismic_design}

  - {<<: *earthquake, element: [wall, embedded_wall, slope], check: earthquake_stated, holds: earthquake_stability_verified}

  - clause: A 2.4.2.1 A (8c), 2.2 A (4)
    title: {de: Das Fundament ist in BS-E nachgewiesen, en: The footing is checked in BS-E}
    element: footing
    source: text
    defines: earthquake_is_computed
    replaces: yes
    unit: flag
    formula: situation == "BS-E" or has_seismic_action
