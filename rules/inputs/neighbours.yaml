format: 2
inputs:
  facts:
    overlap_verified:
      type: flag
      label: {de: Sich überschneidende Fundamente gemeinsam nachgewiesen, en: Overlapping footings verified together}
    excavation_verified:
      type: flag
      label: {de: Fundament neben der tieferen Baugrube gesondert nachgewiesen, en: Footing beside the deeper excavation verified separately}
  footing:
    excavations:
      label: {de: Baugruben neben dem Fundament, en: Excavations beside the footing}
      help:
        de: "Sie mindern die Einbindetiefe. Ihre Entlastung zählt nur als negative Nachbarlast zur Setzung."
        en: "They lessen the embedment. Their relief counts towards the settlement only as a negative neighbouring load."
      type: list
      staged: yes
      default: []
      max_items: 20
      inputs:
        name: {type: text, label: {de: Baugrube, en: Excavation}}
        depth:
          name: excavation_depth
          label: {de: Tiefe der Baugrube unter Gelände, en: Depth of the excavation below ground}
          symbol: t_A
          unit: m
          level: yes
          above: 0
          at_most: 100
          required: yes
        distance:
          name: excavation_distance
          label: {de: Lichter Abstand des Baugrubenrands vom Fundament, en: Clear distance of its edge from the footing}
          symbol: a_A
          unit: m
          at_least: 0
          at_most: 500
          required: yes
    connected_to:
      label: {de: Verbundene Fundamente, en: Connected footings}
      help:
        de: "Zu ihnen wird die Winkelverdrehung geprüft; ohne Angabe zu allen anderen mit einer Lage."
        en: "The distortion is checked towards them; without an entry, towards all others with a position."
      type: ids
    distortion_limit:
      label: {de: Zulässige Winkelverdrehung, en: Limit of the angular distortion}
      help: {de: "Setzungsunterschied durch Abstand, z. B. 1/500", en: "difference of settlement over distance, e.g. 1/500"}
      symbol: β_zul
      unit: ‰
      above: 0
      at_most: 100
      project_wide: yes
