format: 1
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
