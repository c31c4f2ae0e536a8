format: 2
codes:
  - id: tgl-1986
    name: TGL 11464 (1986)
    title: {de: "TGL 11464/01 mit Änderung 1984 und TGL 11464/02:1985", en: "TGL 11464/01 as amended in 1984, and TGL 11464/02:1985"}
    editions:
      - tgl11464-02-1985
      - tgl11464-01-1984
