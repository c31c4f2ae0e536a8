format: 2
codes:
  - id: ec7-da3
    name: EN 1997-1 DA3
    title: {de: "EN 1997-1:2004, Nachweisverfahren 3, empfohlene Werte", en: "EN 1997-1:2004, design approach 3, recommended values"}
    editions:
      - en1997-1-2004
      - en1997-1-2004-da3
