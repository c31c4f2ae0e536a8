format: 2
codes:
  - id: din-1958
    name: DIN 4019:1958
    title: {de: "DIN 4019 Blatt 1:1958 und DIN 4018:1957", en: "DIN 4019 sheet 1:1958 and DIN 4018:1957"}
    editions:
      - din4018-1957
      - din4019-1958
