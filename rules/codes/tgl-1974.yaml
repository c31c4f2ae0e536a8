format: 2
codes:
  - id: tgl-1974
    name: TGL 11464 (1974)
    title: {de: "TGL 11464/01 vom Oktober 1972, verbindlich ab 1974", en: "TGL 11464/01 of October 1972, binding from 1974"}
    editions:
      - tgl11464-01-1972
