format: 2
codes:
  - id: ec7-da2
    name: EN 1997-1 DA2
    title: {de: "EN 1997-1:2004, Nachweisverfahren 2, empfohlene Werte", en: "EN 1997-1:2004, design approach 2, recommended values"}
    editions:
      - en1997-1-2004
      - en1997-1-2004-da2
