scale: {de: "M 1 : {scale}", en: "Scale 1 : {scale}"}
largest_bars: {de: "die {shown} größten von {count} Werten", en: "the {shown} largest of {count} values"}
water: {de: "GW {depth}", en: "Water {depth}"}
down_to: {de: "bis {depth}", en: "to {depth}"}
slip_line: {de: Gleitlinie, en: Slip line}
along_width: {de: in Breitenrichtung, en: along the width}
along_length: {de: in Längsrichtung, en: along the length}
inner_kern: {de: 1. Kernweite, en: First kern}
outer_kern: {de: 2. Kernweite, en: Second kern}
effective_area: {de: Wirksame Fläche, en: Effective area}
resultant: {de: Maßgebende Resultierende, en: Governing resultant}
other_resultants: {de: Übrige Kombinationen, en: Other combinations}
plan_part: {de: "Ausschnitt {number} von {count}", en: "part {number} of {count}"}
plan_key: {de: "je Fundament: Name (Typ), höchste Ausnutzung η, Setzung s", en: "for each footing: name (type), highest utilisation η, settlement s"}
