format: 2
edition:
  id: din1054-a2-heave
  name: DIN 1054/A2:2015 (nur γ_H)
  title: {de: Beiwerte der Strömungskraft nach Sekundärquellen, en: Factors of the seepage force from secondary sources}
  amends: din1054-2010
codes:
  - id: din-2010-a2
    title: {de: DIN 1054:2010 mit den belegten Beiwerten aus A2, en: DIN 1054:2010 with the confirmed factors of A2}
    editions: [din-2010, din1054-a2-heave]
