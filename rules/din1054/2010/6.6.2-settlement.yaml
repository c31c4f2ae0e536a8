format: 2
element: footing
clauses:
  - clause: 6.6.2 A (3)
    title: {de: Setzung, en: Settlement}
    source: text
    check: settlement
    needed:
      - holds: situation in ("BS-P", "BS-T") or given(settlement_limit)
        clause: 2.2 A (4)
        label: {de: "BS-P oder BS-T, oder eine zulässige Setzung ist angegeben", en: "BS-P or BS-T, or a settlement limit is given"}
    effect: s
    resistance: settlement_limit
    unit: cm

  - clause: A 2.4.2.2 A (2), 6.6.2 A (19)
    title: {de: Winkelverdrehung zwischen Fundamenten, en: Angular distortion between footings}
    source: text
    check: distortion
    over: partner
    where: has_partners and is_compared
    needed:
      - {holds: given(distortion_limit), label: {de: eine zulässige Winkelverdrehung ist angegeben, en: a limit of the distortion is given}}
    effect: distortion_of_pair
    resistance: distortion_limit
    unit: ‰

  - clause: A 2.4.2.2 A (2), 6.6.2 A (19)
    title:
      de: Die Setzungsunterschiede sind dem Bauwerk aufgezwungen und nach dessen Konstruktion zu beurteilen. Mit „distortion_limit“ werden sie geprüft.
      en: The differences of settlement are imposed on the structure and must be judged by its design. With “distortion_limit” they are checked.
    source: text
    remark: distortion_not_limited
    when: has_partners and not given(distortion_limit)

  - clause: 2.4.8 A (2b)
    title: {de: Quasi-ständiger Anteil der veränderlichen Lasten, en: Quasi-permanent share of the variable loads}
    source: reading
    defines: V_Q_lasting
    same_as: footing-statics
    replaces: yes

  - clause: 2.4.8 A (2b)
    title: {de: Setzungswirksame Last, en: Load that causes settlement}
    source: text
    defines: V_settlement
    same_as: footing-statics
    replaces: yes

  - clause: 6.6.2 A (17)
    title:
      de: >-
        Auf nichtbindigem Boden zählen alle regelmäßig auftretenden Lasten zur Setzung. Mit den vollen veränderlichen Lasten wäre die
        zulässige Setzung etwa überschritten. Prüfen Sie „psi2“; „psi2: 1“ setzt eine Last ganz an.
      en: >-
        On non-cohesive soil every load that occurs regularly adds to the settlement. With the variable loads in full, the limit
        would about be exceeded. Check “psi2”; “psi2: 1” takes a load in full.
    source: reading
    remark: regular_loads_on_sand
    when: given(settlement_limit) and s <= settlement_limit and s * (V_k_max / A - sigma_v_base) > settlement_limit * p_net and has_non_cohesive
