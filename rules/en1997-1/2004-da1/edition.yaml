format: 2
edition:
  id: en1997-1-2004-da1
  name: EN 1997-1:2004, DA1
  title: {de: Nachweisverfahren 1, en: Design approach 1}
  uses: [en1997-1-2004]
  offers: [design_case, set_A, set_A_geo, set_M, set_M_pile, set_R, set_R_pile]
coverage:
  - {section: "-", title: {de: Nachweisverfahren 1, en: Design approach 1}, status: computed}
clauses:
  - title: {de: Nachweisverfahren, en: Design approach}
    source: secondary
    axis: design_case
    alternatives:
      - {word: DA1_1, label: {de: DA1-1, en: DA1-1}}
      - {word: DA1_2, label: {de: DA1-2, en: DA1-2}}

  - title: {de: Beiwertsatz der Einwirkungen aus dem Tragwerk, en: Set of factors for actions from the structure}
    source: secondary
    defines: set_A
    symbol: A
    words: {A1: {de: A1, en: A1}, A2: {de: A2, en: A2}}
    cases:
      - {when: design_case == "DA1_1", formula: '"A1"'}
      - {when: design_case == "DA1_2", formula: '"A2"'}

  - title: {de: Beiwertsatz der geotechnischen Einwirkungen, en: Set of factors for geotechnical actions}
    source: secondary
    defines: set_A_geo
    symbol: A_geo
    words: {A1: {de: A1, en: A1}, A2: {de: A2, en: A2}}
    cases:
      - {when: design_case == "DA1_1", formula: '"A1"'}
      - {when: design_case == "DA1_2", formula: '"A2"'}

  - title: {de: Beiwertsatz der Bodenkenngrößen, en: Set of factors for soil parameters}
    source: secondary
    defines: set_M
    symbol: M
    words: {M1: {de: M1, en: M1}, M2: {de: M2, en: M2}}
    cases:
      - {when: design_case == "DA1_1", formula: '"M1"'}
      - {when: design_case == "DA1_2", formula: '"M2"'}

  - title: {de: Beiwertsatz der Widerstände, en: Set of factors for resistances}
    source: secondary
    defines: set_R
    symbol: R
    words: {R1: {de: R1, en: R1}, R2: {de: R2, en: R2}, R3: {de: R3, en: R3}}
    formula: '"R1"'

  - title: {de: Beiwertsatz der Bodenkenngrößen für Pfähle und Anker, en: Set of factors for soil parameters of piles and anchors}
    source: secondary
    defines: set_M_pile
    symbol: M
    words: {M1: {de: M1, en: M1}, M2: {de: M2, en: M2}}
    formula: '"M1"'

  - title: {de: Beiwertsatz der Widerstände von Pfählen und Ankern, en: Set of factors for resistances of piles and anchors}
    source: secondary
    defines: set_R_pile
    symbol: R
    words: {R1: {de: R1, en: R1}, R2: {de: R2, en: R2}, R3: {de: R3, en: R3}, R4: {de: R4, en: R4}}
    cases:
      - {when: design_case == "DA1_1", formula: '"R1"'}
      - {when: design_case == "DA1_2", formula: '"R4"'}
