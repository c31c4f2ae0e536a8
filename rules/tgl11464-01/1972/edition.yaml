format: 1
# The names are those of DIN 4019 where the meaning is the same, so that the two can be compared; the symbols are the TGL's.
edition:
  id: tgl11464-01-1972
  name: TGL 11464/01:1972-10
  title: {de: "Erdstatische Berechnungsverfahren, Setzungen", en: "Soil-static calculation, settlement"}
  superseded:
    de: Dieser Standard der DDR gilt nicht mehr. Er dient der Nachrechnung des Bestands und ersetzt keinen Nachweis nach heutiger Norm.
    en: This standard of the GDR is no longer in force. It serves to recalculate existing structures and replaces no check under today's norms.
  uses: [settlement, characteristic-point]
