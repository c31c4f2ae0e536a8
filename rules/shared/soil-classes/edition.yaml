format: 2
edition:
  id: soil-classes
  name: Grundlagen
  title: {de: "Bodenarten nach der Bodengruppe", en: "Soil classes by soil group"}
  uses: [basics]
  offers: [is_undrained, soil_class]
