format: 1
inputs:
  footing:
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
