format: 2
# What a load case says besides the keys of an action. An action that is combined may say the same.
inputs:
  load_case:
    category:
      label: {de: Kategorie, en: Category}
      help:
        de: "gibt ψ₀, ψ₁ und ψ₂ nach DIN EN 1990/NA, Tabelle NA.A.1.1 (nach Sekundärquellen); ein angegebenes ψ geht vor"
        en: "gives ψ₀, ψ₁ and ψ₂ by DIN EN 1990/NA, Table NA.A.1.1 (from a secondary source); a given ψ wins"
      options:
        "A": {sets: {psi0: 0.7, psi1: 0.5, psi2: 0.3}, de: "A: Wohnräume", en: "A: dwellings"}
        "B": {sets: {psi0: 0.7, psi1: 0.5, psi2: 0.3}, de: "B: Büros", en: "B: offices"}
        "C": {sets: {psi0: 0.7, psi1: 0.7, psi2: 0.6}, de: "C: Versammlungsräume", en: "C: assembly"}
        "D": {sets: {psi0: 0.7, psi1: 0.7, psi2: 0.6}, de: "D: Verkaufsräume", en: "D: shops"}
        "E": {sets: {psi0: 1.0, psi1: 0.9, psi2: 0.8}, de: "E: Lagerräume", en: "E: storage"}
        "F": {sets: {psi0: 0.7, psi1: 0.7, psi2: 0.6}, de: "F: Fahrzeuge bis 30 kN", en: "F: vehicles up to 30 kN"}
        "G": {sets: {psi0: 0.7, psi1: 0.5, psi2: 0.3}, de: "G: Fahrzeuge von 30 bis 160 kN", en: "G: vehicles of 30 to 160 kN"}
        "H": {sets: {psi0: 0, psi1: 0, psi2: 0}, de: "H: Dächer", en: "H: roofs"}
        snow: {sets: {psi0: 0.5, psi1: 0.2, psi2: 0}, de: Schnee bis 1000 m Höhe, en: snow up to 1000 m, also: [Schnee]}
        snow_above_1000m: {sets: {psi0: 0.7, psi1: 0.5, psi2: 0.2}, de: Schnee über 1000 m Höhe, en: snow above 1000 m}
        wind: {sets: {psi0: 0.6, psi1: 0.2, psi2: 0}, de: Wind, en: wind}
        temperature: {sets: {psi0: 0.6, psi1: 0.5, psi2: 0}, de: Temperatur, en: temperature}
        ground_settlement: {sets: {psi0: 1.0, psi1: 1.0, psi2: 1.0}, de: Baugrundsetzung, en: ground settlement}
        other: {sets: {psi0: 0.8, psi1: 0.7, psi2: 0.5}, de: sonstige, en: other}
    exclusive:
      type: text
      label: {de: Ausschlussgruppe, en: Exclusive group}
      help:
        de: "Von den veränderlichen Einwirkungen einer Gruppe wirkt höchstens eine, z. B. Wind aus vier Richtungen."
        en: "At most one of a group's variable actions is present, e.g. wind from four sides."
