format: 2
codes:
  - id: ec7-da1
    name: EN 1997-1 DA1
    title: {de: "EN 1997-1:2004, Nachweisverfahren 1, empfohlene Werte", en: "EN 1997-1:2004, design approach 1, recommended values"}
    editions:
      - en1997-1-2004
      - en1997-1-2004-da1
