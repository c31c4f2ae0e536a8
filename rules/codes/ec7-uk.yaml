format: 2
codes:
  - id: ec7-uk
    name: EN 1997-1 UK
    title: {de: "EN 1997-1:2004 mit britischem Nationalem Anhang", en: "EN 1997-1:2004 with the UK national annex"}
    editions:
      - en1997-1-2004-uk
      - en1997-1-2004-da1
