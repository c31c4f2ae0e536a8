format: 1
# The names are those of DIN 4017 where the meaning is the same, so that the two can be compared; the symbols are the TGL's.
# "Zu 3.3" and "Hinweise" cite the explanations that are printed after the standard.
edition:
  id: tgl11464-02-1985
  name: TGL 11464/02:1985-03
  title: {de: Tragfähigkeit des Baugrundes bei Belastung durch Flächenfundamente, en: Bearing capacity of shallow foundations}
  superseded:
    de: Dieser Standard der DDR gilt nicht mehr. Er dient der Nachrechnung des Bestands und ersetzt keinen Nachweis nach heutiger Norm.
    en: This standard of the GDR is no longer in force. It serves to recalculate existing structures and replaces no check under today's norms.
  uses: [design-actions, duties, footing-face]
