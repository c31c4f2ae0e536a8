format: 2
element: footing
clauses:
  - title: {de: Zusatzsetzung, en: Added settlement}
    note:
      de: >-
        Beide Bauzustände sind für sich bis zum Ende der Setzung gerechnet, mit denselben Steifemoduln. Die Setzung des vorigen gilt
        als abgeklungen. Ein neues Bauteil beginnt bei 0.
      en: >-
        Both stages are calculated on their own to the end of settlement, with the same moduli. The settlement of the one before is
        taken to be over. A new element starts from 0.
    source: reading
    defines: s_added
    symbol: Δs
    unit: cm
    reports: added_settlement
    first_of:
      - when: stage_number < 2
        not_applicable: {de: Es gibt keinen früheren Bauzustand., en: There is no earlier stage.}
      - {when: not given(s_governing), formula: s_governing}  # names what it lacks
      - {when: given(settlement_before), formula: s_governing - settlement_before}
      - open: {de: Die Setzung im vorigen Bauzustand ist nicht bekannt., en: The settlement in the stage before is not known.}
    examples:
      - {given: {stage_number: 2, s: 1.5 cm, settlement_before: 0.9 cm}, expect: {s_added: 0.6 cm}, origin: 1.5 − 0.9}
      - {given: {stage_number: 2, s: 1.5 cm}, expect: {s_added: open}, origin: The earlier settlement lacks an input}
      - {given: {stage_number: 2, settlement_before: 0.9 cm}, expect: {s_added: open}, origin: The present settlement lacks an input}
      - {given: {stage_number: 1}, expect: {s_added: not_applicable}, origin: The first stage}

  - title: {de: Zusatzsetzung, en: Added settlement}
    source: statics
    check: added_settlement
    needed:
      - {holds: given(added_settlement_limit), label: {de: eine zulässige Zusatzsetzung ist angegeben, en: a limit of the added settlement is given}}
      - {holds: stage_number != 1, label: {de: es ist nicht der erste Bauzustand, en: it is not the first stage}}
    applies:
      - {holds: stage_number > 0, label: {de: das Projekt nennt Bauzustände („stages“), en: the project lists its “stages”}}
    effect: s_added
    resistance: added_settlement_limit
    unit: cm
    examples:
      - {given: {stage_number: 2, s_added: 3 mm, added_settlement_limit: 2 mm}, expect: {"check:added_settlement": 1.5}, origin: 3 / 2}
      - {given: {stage_number: 1, added_settlement_limit: 2 mm}, expect: {"check:added_settlement": not_applicable}, origin: The first stage}
