format: 2
# A rigid footing settles as this point of a flexible one. An edition that uses this one defines `r_K`, its radius in a circle.
edition:
  id: characteristic-point
  name: Grundlagen
  title: {de: "Kennzeichnender Punkt", en: "Characteristic point"}
  uses: [settlement]
  offers: [x_section, y_section]
