format: 2
element: [wall, embedded_wall, slope]
clauses:
  - title: {de: Gebrauchstauglichkeit, en: Serviceability}
    note:
      de: Verformungen werden nicht gerechnet und sind deshalb zu bestätigen.
      en: Deformations are not calculated and must therefore be confirmed.
    source: reading
    check: deformations_stated
    statement: yes
    needed:
      - {holds: 'situation in ("BS-P", "BS-T")', label: {de: ständige oder vorübergehende Situation, en: a persistent or transient situation}}
    holds: deformations_verified
