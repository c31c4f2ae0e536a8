format: 2
clauses:
  - title: {de: Verhalten des Mineralbodens, en: Behaviour of the mineral soil}
    source: statics
    defines: mineral_class
    words: &classes
      non_cohesive: {de: nichtbindig, en: non-cohesive}
      cohesive: {de: bindig, en: cohesive}
      organic: {de: organisch oder organogen, en: organic}
      rock: {de: Fels, en: rock}
      other: {de: nicht eingestuft, en: not classified}
    first_of:
      - {when: 'group in ("GE", "GW", "GI", "SE", "SW", "SI")', formula: '"non_cohesive"'}
      - {when: 'group in ("UL", "UM", "UA", "TL", "TM", "TA")', formula: '"cohesive"'}
      - {when: 'group not in ("GU", "GT", "SU", "ST", "GU*", "GT*", "SU*", "ST*")', formula: '"other"'}
      - {label: {de: im Einzelfall, en: in the single case}, when: known(fines_govern), formula: '"cohesive"'}
      - {label: {de: im Einzelfall, en: in the single case}, when: known(not fines_govern), formula: '"non_cohesive"'}
      - {when: 'group in ("GU*", "GT*", "SU*", "ST*")', formula: '"cohesive"'}
      - when: given(consistency) or given(I_C)
        formula: '"cohesive"'
        assumption: {de: Ein gemischtkörniger Boden mit angegebener Konsistenz ist bindig., en: A mixed-grained soil with a stated consistency is cohesive.}
      - {formula: '"non_cohesive"'}

  - title: {de: Bodenart, en: Soil class}
    source: statics
    defines: soil_class
    words: *classes
    first_of:
      - {when: 'group in ("HN", "HZ", "F", "OU", "OT", "OH")', formula: '"organic"'}
      - {when: group == "rock", formula: '"rock"'}
      - {when: mineral_class == "non_cohesive" and known(organic_content > 3 %), formula: '"organic"'}
      - {when: mineral_class == "cohesive" and known(organic_content > 5 %), formula: '"organic"'}
      - {formula: mineral_class}
    examples:
      - {given: {group: SU}, expect: {soil_class: non_cohesive}}
      - {given: {group: SU, fines_govern: yes}, expect: {soil_class: cohesive}}
      - {given: {group: "SU*"}, expect: {soil_class: cohesive}}
      - {given: {group: SE, organic_content: 4 %}, expect: {soil_class: organic}}
      - {given: {group: TM, organic_content: 4 %}, expect: {soil_class: cohesive}}

  - title: {de: Die Schicht ist im Anfangszustand undräniert, en: The layer is undrained at first}
    note:
      de: Das gilt für jede Schicht mit c_u, und für bindige, organische oder nicht eingestufte, solange Porenwasserüberdruck nicht ausgeschlossen ist.
      en: This holds for every layer with c_u, and for cohesive, organic or unclassified ones unless excess pore pressure is ruled out.
    source: reading
    defines: is_undrained
    unit: flag
    formula: given(undrained_strength) or (not known(not excess_pore_pressure) and soil_class in ("cohesive", "organic", "other"))
