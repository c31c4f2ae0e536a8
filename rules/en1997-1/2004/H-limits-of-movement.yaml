format: 2
# Annex H is informative and excludes unusual structures, so its figures carry no verdict. The project's own limits do.
element: footing
clauses:
  - title:
      de: >-
        Anhang H nennt 50 mm als oft hinnehmbare Gesamtsetzung üblicher Einzelfundamente. Die zulässige Setzung dieses Bauwerks
        ist als „settlement_limit“ anzugeben.
      en: Annex H names 50 mm as a total settlement that ordinary isolated footings can often bear. Give this structure's limit as “settlement_limit”.
    source: secondary
    remark: usual_settlement_limit
    when: not given(settlement_limit)

  - title:
      de: >-
        Anhang H nennt 1/500 als für viele Bauwerke hinnehmbare Winkelverdrehung in einer Mulde, und die Hälfte auf einem Sattel. Die
        Grenze dieses Bauwerks ist als „distortion_limit“ anzugeben.
      en: Annex H names 1/500 as a distortion that many structures can bear in sagging, and half of it in hogging. Give this one's as “distortion_limit”.
    source: secondary
    remark: distortion_not_limited
    when: has_partners and not given(distortion_limit)

  - title:
      de: Die Setzung liegt über den 50 mm, die Anhang H für übliche Einzelfundamente nennt.
      en: The settlement is above the 50 mm that Annex H names for ordinary isolated footings.
    source: secondary
    remark: settlement_above_annex_h
    when: s > 50 mm

  - title:
      de: Die Winkelverdrehung liegt über 1/500. Nach Anhang H liegt die Grenze der Gebrauchstauglichkeit zwischen 1/2000 und 1/300.
      en: The distortion is above 1/500. By Annex H the limit of serviceability lies between 1/2000 and 1/300.
    source: secondary
    remark: distortion_above_annex_h
    when: has_partners and 1 / 500 < distortion <= 1 / 150

  - title:
      de: Die Winkelverdrehung liegt über 1/150. Nach Anhang H ist dann mit einem Grenzzustand der Tragfähigkeit im Bauwerk zu rechnen.
      en: The distortion is above 1/150. By Annex H an ultimate limit state in the structure is then likely.
    source: secondary
    remark: distortion_harms_structure
    when: has_partners and distortion > 1 / 150
