format: 1
edition:
  id: soil-classes
  name: Grundlagen
  title: {de: "Bodenarten nach der Bodengruppe", en: "Soil classes by soil group"}
  uses: [basics]
