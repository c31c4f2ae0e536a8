format: 2
inputs:
  footing:
    type:
      type: text
      label: {de: Fundamenttyp, en: Type of footing}
      help: {de: "Fundamente eines Typs erhalten von „size --all“ dieselben Maße.", en: "Footings of one type get one size from “size --all”."}
    added_settlement_limit: &added_settlement_limit
      label: {de: Zulässige Zusatzsetzung, en: Limit of the added settlement}
      help: {de: gegenüber dem vorigen Bauzustand, en: against the stage before}
      symbol: Δs_zul
      unit: cm
      above: 0
      at_most: 200
      project_wide: yes
    stage_number: &stage_number
      label: {de: Nummer des Bauzustands, en: Number of the stage}
      help: {de: 0 in einem Projekt ohne Bauzustände, en: 0 in a project without stages}
      symbol: n_BZ
      supplied: stage
    settlement_before: &settlement_before
      label: {de: Setzung im vorigen Bauzustand, en: Settlement in the stage before}
      help: {de: 0 für ein neues Bauteil, en: 0 for a new element}
      symbol: s_vor
      unit: cm
      supplied: earlier.settlement
  raft:
    added_settlement_limit: *added_settlement_limit
    stage_number: *stage_number
    settlement_before: {<<: *settlement_before, supplied: earlier.max_settlement}
