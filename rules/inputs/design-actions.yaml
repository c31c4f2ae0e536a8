format: 2
inputs:
  footing:
    design_actions:
      label: {de: Bemessungskombinationen, en: Design combinations}
      help:
        de: "fertige Kombinationen von Bemessungswerten; sie erhalten keine weiteren Beiwerte"
        en: "finished combinations of design values; they take no further factors"
      type: list
      staged: yes
      default: []
      max_items: 2000
      inputs:
        name: {type: text, label: {de: Bemessungskombination, en: Design combination}}
        V:
          name: V_design
          label: {de: Vertikalkraft, en: Vertical force}
          symbol: V_d
          unit: kN
          per_run: yes
          at_least: -1e7
          at_most: 1e7
          default: 0
        H_b:
          name: H_b_design
          label: {de: Horizontalkraft in Breitenrichtung, en: Horizontal force along the width}
          symbol: H_b,d
          unit: kN
          per_run: yes
          at_least: -1e7
          at_most: 1e7
          default: 0
        H_l:
          name: H_l_design
          label: {de: Horizontalkraft in Längsrichtung, en: Horizontal force along the length}
          symbol: H_l,d
          unit: kN
          per_run: yes
          at_least: -1e7
          at_most: 1e7
          default: 0
        M_b:
          name: M_b_design
          label: {de: Moment in Breitenrichtung, en: Moment along the width}
          symbol: M_b,d
          unit: kNm
          per_run: yes
          at_least: -1e8
          at_most: 1e8
          default: 0
        M_l:
          name: M_l_design
          label: {de: Moment in Längsrichtung, en: Moment along the length}
          symbol: M_l,d
          unit: kNm
          per_run: yes
          at_least: -1e8
          at_most: 1e8
          default: 0
