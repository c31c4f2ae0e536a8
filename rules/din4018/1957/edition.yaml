format: 1
edition:
  id: din4018-1957
  name: DIN 4018:1957-08
  title: {de: "Flächengründungen, Richtlinien für die Berechnung", en: "Rafts, guidelines for their calculation"}
  superseded:
    de: Diese Ausgabe ist ersetzt. Die spätere Fassung ist nicht eingearbeitet.
    en: This edition has been replaced. The later text is not worked in.
  uses: [basics, duties]
