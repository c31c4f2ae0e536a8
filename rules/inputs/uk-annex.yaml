format: 2
inputs:
  facts:
    pile_calculation_tested:
      type: flag
      default: no
      label: {de: Pfahlberechnung durch eine statische Probebelastung bestätigt, en: Pile calculation confirmed by a static load test}
      help: &uk {de: britischer Anhang, en: UK annex}
    pile_serviceability_tested:
      type: flag
      default: no
      label: {de: Gebrauchstauglichkeit der Pfähle durch Probebelastungen belegt, en: Serviceability of the piles verified explicitly by load tests}
      help: *uk
    uk_annex:
      type: group
      label: {de: Beiwerte des britischen Anhangs, en: Factors of the UK annex}
      help: {de: aus seinem Text; nur die gebrauchten, en: from its text; only those that are needed}
      inputs:
        driven_total:
          name: uk_driven_total
          symbol: "γ_t"
          at_least: 1
          at_most: 3
          label: {de: "Rammpfähle: Gesamtwiderstand in R4", en: "Driven piles: total resistance in R4"}
        driven_tension:
          {name: uk_driven_tension, symbol: "γ_s,t", at_least: 1, at_most: 3, label: {de: "Rammpfähle: Zug in R4", en: "Driven piles: tension in R4"}}
        xi_1:
          {name: uk_xi_1, symbol: "ξ_1", at_least: 1, at_most: 3, label: {de: "Statische Versuche: Mittelwert", en: "Static tests: mean"}}
        xi_2:
          {name: uk_xi_2, symbol: "ξ_2", at_least: 1, at_most: 3, label: {de: "Statische Versuche: Kleinstwert", en: "Static tests: least"}}
        xi_5:
          {name: uk_xi_5, symbol: "ξ_5", at_least: 1, at_most: 3, label: {de: "Dynamische Versuche: Mittelwert", en: "Dynamic tests: mean"}}
        xi_6:
          {name: uk_xi_6, symbol: "ξ_6", at_least: 1, at_most: 3, label: {de: "Dynamische Versuche: Kleinstwert", en: "Dynamic tests: least"}}
        anchor:
          {name: uk_anchor, symbol: "γ_a", at_least: 1, at_most: 3, label: {de: "Herausziehwiderstand von Ankern", en: "Pull-out resistance of anchors"}}
        uplift_variable:
          {name: uk_uplift_variable, symbol: "γ_Q,dst", at_least: 1, at_most: 3, label: {de: "UPL: veränderliche Einwirkungen", en: "UPL: variable actions"}}
        uplift_friction:
          {name: uk_uplift_friction, symbol: "γ_φ′", at_least: 1, at_most: 3, label: {de: "UPL: Reibungsbeiwert", en: "UPL: friction"}}
        uplift_cohesion:
          {name: uk_uplift_cohesion, symbol: "γ_cu", at_least: 1, at_most: 3, label: {de: "UPL: Kohäsion", en: "UPL: cohesion"}}
        uplift_pile:
          {name: uk_uplift_pile, symbol: "γ_s,t", at_least: 1, at_most: 3, label: {de: "UPL: Zugpfähle", en: "UPL: tension piles"}}
        uplift_anchor:
          {name: uk_uplift_anchor, symbol: "γ_a", at_least: 1, at_most: 3, label: {de: "UPL: Anker", en: "UPL: anchors"}}
        heave_seepage:
          {name: uk_heave_seepage, symbol: "γ_G,dst", at_least: 1, at_most: 3, label: {de: "HYD: Strömungskraft", en: "HYD: seepage force"}}
        heave_weight:
          {name: uk_heave_weight, symbol: "γ_G,stb", above: 0.5, at_most: 1, label: {de: "HYD: Gewicht", en: "HYD: weight"}}
