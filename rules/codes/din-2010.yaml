format: 2
codes:
  - id: din-2010
    name: DIN 1054:2010
    title: {de: "DIN 1054:2010-12 mit EN 1997-1", en: "DIN 1054:2010-12 on EN 1997-1"}
    default: yes
    editions:
      - din1054-2010
      - din4017-2006
      - din4019-unconfirmed-edition
      - din4018-1957
      - din4019-unconfirmed-edition-rafts
      - din4084-unconfirmed-edition
      - din4085-unconfirmed-edition
