format: 2
clauses:
  - title: {de: Eine Erdbebenlast ist angegeben, en: A seismic action is given}
    source: statics
    defines: has_seismic_action
    unit: flag
    formula: no

  - title: {de: Eine Erdbebenlast ist angegeben, en: A seismic action is given}
    element: [footing, pile, piled_raft, anchor]
    source: statics
    defines: has_seismic_action
    unit: flag
    any: kind == "seismic"
    over: actions

  - title: {de: Die Norm weist das Bauteil mit den angegebenen Erdbebenlasten nach, en: The norm checks the element with the seismic actions given}
    source: statics
    defines: earthquake_is_computed
    unit: flag
    formula: no

  - title: {de: Erdbeben sind gesondert nachzuweisen, en: Earthquakes need a check of their own}
    source: statics
    defines: needs_seismic_design
    unit: flag
    formula: (known(seismic_check_required) or situation == "BS-E" or known(has_seismic_action)) and not earthquake_is_computed

  - title: &title {de: Standsicherheit bei Erdbeben, en: Seismic stability}
    note:
      de: Die Trägheit des Bodens und seine Entfestigung sind nicht gerechnet.
      en: The soil's inertia and its softening are not computed.
    element: [footing, loaded_area, raft]
    source: reading
    check: seismic_design_stated
    statement: yes
    needed:
      - {holds: needs_seismic_design, label: {de: Erdbeben sind gesondert nachzuweisen, en: earthquakes need a check of their own}}
    holds: seismic_design_verified

  - {title: *title, element: [pile, piled_raft, anchor, uplift, heave], source: reading, check: seismic_design, same_as: duties/seismic_design_stated}

  - title: *title
    element: [wall, embedded_wall, slope]
    source: reading
    check: earthquake_stated
    same_as: duties/seismic_design_stated
    holds: earthquake_stability_verified

  # A wall takes over the footing's clauses, but its earth pressure in an earthquake is not computed.
  - title: {de: Die Norm weist das Bauteil mit den angegebenen Erdbebenlasten nach, en: The norm checks the element with the seismic actions given}
    element: [wall, loaded_area]
    source: statics
    defines: earthquake_is_computed
    unit: flag
    formula: no

  - title:
      de: Untersucht ist nur eine außergewöhnliche oder Erdbeben-Situation. Die ständige Situation und die Gebrauchstauglichkeit sind eigens nachzuweisen.
      en: Only an accidental or seismic situation is examined. The persistent situation and serviceability must be verified on their own.
    source: statics
    remark: only_rare_situation
    when: situation in ("BS-A", "BS-E")
