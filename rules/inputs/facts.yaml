format: 2
inputs:
  facts:
    level_ground: {type: flag, label: {de: Gelände und Schichtgrenzen annähernd waagerecht, en: Ground and layers about level}}
    static_loading: {type: flag, label: {de: Weder regelmäßig noch überwiegend dynamisch beansprucht, en: No regular or mainly dynamic loading}}
    excess_pore_pressure: {type: flag, label: {de: Nennenswerter Porenwasserüberdruck entsteht, en: Notable excess pore pressure arises}}
    collapsible_soil: {type: flag, label: {de: Korngerüst kann plötzlich zusammenbrechen, en: The soil's fabric may collapse}}
    settlement_sensitive: {type: flag, label: {de: Bauwerk ist setzungsempfindlich, en: The structure is sensitive to settlement}}
    known_good_ground: {type: flag, label: {de: Baugrund als tragfähig und setzungsarm bekannt, en: Ground known to bear well and settle little}}
    seismic_check_required: {type: flag, label: {de: Erdbebennachweis erforderlich, en: A seismic check is required}}
    dynamic_effects_verified:
      type: flag
      label:
        de: "Dynamische Lasten: statische Ersatzlasten genügen, oder ihre Wirkung ist eigens untersucht"
        en: "Dynamic loads: static substitutes suffice, or their effect is examined separately"
    neighbours_affected: {type: flag, label: {de: Nachbarbauten oder Leitungen werden beeinträchtigt, en: Neighbouring structures or services are affected}}
    frost_protected: {type: flag, default: no, label: {de: Frostsicherheit auf andere Weise nachgewiesen, en: Safety against frost shown in another way}}
    embedment_stays: {type: flag, label: {de: Der Boden neben dem Fundament wird nie entfernt, en: The soil beside the footing is never removed}}
    durable_rock:
      type: flag
      label:
        de: "Fels gleichförmig, beständig und ohne Quell- oder Lösungserscheinungen"
        en: "Rock uniform, durable, and free of swelling or solution"
    cohesion_investigated: {type: flag, label: {de: Kohäsion durch besondere Untersuchungen belegt, en: Cohesion proved by special investigation}}
    punching_verified:
      type: flag
      label: {de: Durchstanzen in die weiche Schicht gesondert nachgewiesen, en: Punching into the soft layer verified separately}
    displacement_verified: {type: flag, label: {de: Verschiebungen in der Sohlfläche gesondert nachgewiesen, en: Displacement in the base verified separately}}
    slope_stability_verified:
      type: flag
      label: {de: Gesamtstandsicherheit des geneigten Geländes nachgewiesen, en: Overall stability of the sloping ground verified}
