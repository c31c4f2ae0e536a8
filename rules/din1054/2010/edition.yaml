format: 1
edition:
  id: din1054-2010
  name: DIN 1054:2010-12
  title: {de: Sicherheitsnachweise im Erd- und Grundbau, en: Verification of the safety of earthworks and foundations}
  superseded:
    de: Diese Ausgabe wurde durch A1:2012 und A2:2015 geändert und durch DIN 1054:2021-04 ersetzt. Die späteren Fassungen sind nicht eingearbeitet.
    en: This edition was amended by A1:2012 and A2:2015 and replaced by DIN 1054:2021-04. The later texts are not worked in.
  uses: [resultants, deep-works-design, din4018-1957, raft-base, ea-pfaehle-2012, footing-statics, embedded-walls, wall-duties]
