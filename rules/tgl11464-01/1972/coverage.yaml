format: 2
coverage:
  - section: "Geltungsbereich"
    status: in_part
    title: {de: "Geltungsbereich", en: "Scope"}
    note:
      de: "Setzungen aus seitlichem Ausweichen schließt der Standard aus; sie sind nicht erfragt"
      en: "The standard excludes settlement from lateral yielding; it is not asked about"
    elements: [footing, loaded_area]
  - {section: "1", status: informative, title: {de: "Begriffe und Formelzeichen", en: "Terms and symbols"}, elements: [footing, loaded_area]}
  - {section: "1.1", status: informative, title: {de: "Begriffe", en: "Terms"}, elements: [footing, loaded_area]}
  - {section: "1.2", status: informative, title: {de: "Formelzeichen", en: "Symbols"}, elements: [footing, loaded_area]}
  - {section: "2", status: informative, title: {de: "Grundsätze", en: "Principles"}, elements: [footing, loaded_area]}
  - {section: "2.1", status: informative, title: {de: "Berechnungsverfahren", en: "Method"}, elements: [footing, loaded_area]}
  - section: "2.2"
    status: in_part
    title: {de: "Zulässige Setzungen und Verdrehungen", en: "Permissible settlement and tilt"}
    note:
      de: "Die Grenzwerte sind Eingaben. Durchbiegungen des Bauwerks sind nicht geprüft"
      en: "The limits are inputs. Deflections of the structure are not checked"
    elements: [footing, loaded_area]
  - {section: "3", status: informative, title: {de: "Unterlagen für die Berechnung", en: "Documents for the calculation"}, elements: [footing, loaded_area]}
  - {section: "3.1", status: informative, title: {de: "Baugrund", en: "Ground"}, elements: [footing, loaded_area]}
  - section: "3.1.1"
    status: elsewhere
    title: {de: "Baugrunduntersuchung", en: "Site investigation"}
    note: {de: "Das Profil ist eine Eingabe", en: "The profile is an input"}
    elements: [footing, loaded_area]
  - section: "3.1.2"
    status: computed
    title: {de: "Kennwerte und Verformungsmodul", en: "Parameters and deformation modulus"}
    elements: [footing, loaded_area]
  - section: "3.2"
    status: elsewhere
    title: {de: "Gründungskonstruktion", en: "The foundation"}
    note: {de: "Abmessungen und Lage sind Eingaben", en: "Dimensions and position are inputs"}
    elements: [footing, loaded_area]
  - section: "3.3"
    status: elsewhere
    title: {de: "Belastungen", en: "Loads"}
    note:
      de: "Die Wechselwirkung mit der Konstruktion muss in den Lasten enthalten sein"
      en: "The interaction with the structure must be part of the loads"
    elements: [footing, loaded_area]
  - {section: "3.3.1", status: computed, title: {de: "Unmittelbar wirksame Lasten", en: "The footing's own loads"}, elements: [footing, loaded_area]}
  - {section: "3.3.2", status: informative, title: {de: "Mittelbar wirksame Lasten", en: "Neighbouring loads"}, elements: [footing, loaded_area]}
  - {section: "3.3.2.1", status: computed, title: {de: "Vernachlässigung unter 10 %", en: "Neglect below 10 %"}, elements: [footing, loaded_area]}
  - section: "3.3.2.2"
    status: computed
    title: {de: "Ersatz durch Einzel- und Linienlasten", en: "Point and line loads as substitutes"}
    elements: [footing, loaded_area]
  - {section: "3.3.3", status: informative, title: {de: "Grundwasserstandsänderung", en: "Change of groundwater"}, elements: [footing, loaded_area]}
  - {section: "3.3.3.1", status: computed, title: {de: "Absenkung", en: "Lowering"}, elements: [footing, loaded_area]}
  - {section: "3.3.3.2", status: computed, title: {de: "Grundwasserstockwerke", en: "Perched water"}, elements: [footing, loaded_area]}
  - {section: "4", status: informative, title: {de: "Spannungsermittlungen", en: "Stresses"}, elements: [footing, loaded_area]}
  - {section: "4.1", status: informative, title: {de: "Eigenspannungszustand", en: "Initial stresses"}, elements: [footing, loaded_area]}
  - {section: "4.1.1", status: computed, title: {de: "Vertikale Eigenspannung", en: "Vertical initial stress"}, elements: [footing, loaded_area]}
  - section: "4.1.2"
    status: informative
    title: {de: "Horizontale Eigenspannung", en: "Horizontal initial stress"}
    note: {de: "Geht in keine Setzung ein", en: "Enters no settlement"}
    elements: [footing, loaded_area]
  - {section: "4.1.3", status: computed, title: {de: "Auftrag, Abtrag und Aushub", en: "Fill and excavation"}, elements: [footing, loaded_area]}
  - section: "4.1.4"
    status: elsewhere
    title: {de: "Noch wirksame Änderungen des Eigenspannungszustands", en: "Changes of the initial stresses that still act"}
    note: {de: "Als Nachbarlast anzugeben", en: "To be given as a neighbouring load"}
    elements: [footing, loaded_area]
  - section: "4.2"
    status: computed
    title: {de: "Spannungen aus Grundwasserstandsänderungen", en: "Stresses from changes of groundwater"}
    elements: [footing, loaded_area]
  - {section: "4.2.1", status: computed, title: {de: "Absenkungsbereich", en: "Range of the lowering"}, elements: [footing, loaded_area]}
  - {section: "4.2.2", status: computed, title: {de: "Stauende Schicht", en: "Sealing layer"}, elements: [footing, loaded_area]}
  - {section: "4.3", status: informative, title: {de: "Spannungen aus äußerer Belastung", en: "Stresses from loads"}, elements: [footing, loaded_area]}
  - {section: "4.3.1", status: computed, title: {de: "Vertikale Spannung", en: "Vertical stress"}, elements: [footing, loaded_area]}
  - section: "4.3.1.1"
    status: computed
    title: {de: "Verformungswirksame Flächenlast", en: "Pressure that causes settlement"}
    elements: [footing, loaded_area]
  - {section: "4.3.1.2", status: computed, title: {de: "Spannungseinflusswerte", en: "Influence values"}, elements: [footing, loaded_area]}
  - section: "4.3.1.3"
    status: in_part
    title: {de: "Korrektur bei Schichtung", en: "Correction for layering"}
    note:
      de: "Für eine feste Schicht über weicheren gilt Tafel 7 b nur mit abgelesenem Wert; sonst Tabelle 3 oder keine Abminderung"
      en: "For a firm layer over softer ones, Chart 7 b holds only with a value read from it; otherwise Table 3, or no reduction"
    elements: [footing, loaded_area]
  - {section: "4.3.2", status: computed, title: {de: "Horizontale Spannungen", en: "Horizontal stresses"}, elements: [footing, loaded_area]}
  - section: "4.3.2.1"
    status: computed
    title: {de: "Einflusswerte der horizontalen Spannungen", en: "Influence values of the horizontal stresses"}
    elements: [footing, loaded_area]
  - section: "4.3.2.2"
    status: computed
    title: {de: "Schichtung bei horizontalen Spannungen", en: "Layering for horizontal stresses"}
    elements: [footing, loaded_area]
  - {section: "4.3.3", status: informative, title: {de: "Überlagerung von Spannungseinflüssen", en: "Superposition"}, elements: [footing, loaded_area]}
  - {section: "4.3.3.1", status: computed, title: {de: "Beliebiger Punkt", en: "Any point"}, elements: [footing, loaded_area]}
  - {section: "4.3.3.2", status: computed, title: {de: "Benachbarte Lasten", en: "Neighbouring loads"}, elements: [footing, loaded_area]}
  - {section: "4.3.3.3", status: computed, title: {de: "Nicht rechteckige Lastflächen", en: "Areas of other shapes"}, elements: [footing, loaded_area]}
  - {section: "4.3.3.4", status: computed, title: {de: "Kreisringe", en: "Rings"}, elements: [footing, loaded_area]}
  - {section: "4.3.3.5", status: computed, title: {de: "Einzel- und Linienlasten", en: "Point and line loads"}, elements: [footing, loaded_area]}
  - section: "4.3.4"
    status: computed
    title: {de: "Zeitlich getrennte Lastfälle", en: "Load cases at different times"}
    note:
      de: "Mit „stages“ ist jeder Bauzustand für sich gerechnet, auch eine Baugrube daneben"
      en: "With “stages” each stage is calculated by itself, an excavation beside the footing too"
    elements: [footing, loaded_area]
  - {section: "5", status: informative, title: {de: "Setzungsberechnungen", en: "Settlement"}, elements: [footing, loaded_area]}
  - {section: "5.1", status: informative, title: {de: "Grundlagen", en: "Basis"}, elements: [footing, loaded_area]}
  - {section: "5.1.1", status: computed, title: {de: "Setzung einer Schicht", en: "Settlement of a layer"}, elements: [footing, loaded_area]}
  - {section: "5.1.2", status: computed, title: {de: "Aushub und Wiederbelastung", en: "Excavation and reloading"}, elements: [footing, loaded_area]}
  - {section: "5.1.3", status: computed, title: {de: "Grenztiefe", en: "Limit depth"}, elements: [footing, loaded_area]}
  - {section: "5.1.4", status: computed, title: {de: "Tiefe Flächengründungen", en: "Deep foundations"}, elements: [footing, loaded_area]}
  - {section: "5.1.5", status: computed, title: {de: "Gesamtsetzung", en: "Total settlement"}, elements: [footing, loaded_area]}
  - {section: "5.1.6", status: computed, title: {de: "Verdrehung", en: "Tilt"}, elements: [footing, loaded_area]}
  - {section: "5.2", status: informative, title: {de: "Berechnung mit Hilfe der Spannungen", en: "Calculation from stresses"}, elements: [footing, loaded_area]}
  - {section: "5.2.1", status: computed, title: {de: "Numerische Integration", en: "Numerical integration"}, elements: [footing, loaded_area]}
  - {section: "5.2.2", status: computed, title: {de: "Starre Fundamente", en: "Rigid footings"}, elements: [footing, loaded_area]}
  - {section: "5.3", status: informative, title: {de: "Berechnung mit Setzungseinflusstafeln", en: "Calculation from charts"}, elements: [footing, loaded_area]}
  - section: "5.3.1"
    status: informative
    title: {de: "Setzungseinflusswerte", en: "Influence values of the settlement"}
    note: {de: "Gerechnet wird der gleichwertige Weg nach 5.2", en: "The equivalent route of 5.2 is taken"}
    elements: [footing, loaded_area]
  - section: "5.3.1.1"
    status: informative
    title: {de: "Räumlicher Spannungszustand nach Tafel 10", en: "Spatial stress by Chart 10"}
    note: {de: "κ_J wird in jeder Tiefe nach 5.1.1 berechnet", en: "κ_J is computed at every depth by 5.1.1"}
    elements: [footing, loaded_area]
  - section: "5.3.1.2"
    status: computed
    title: {de: "Schicht über unzusammendrückbarem Baugrund", en: "Layer over incompressible ground"}
    elements: [footing, loaded_area]
  - {section: "5.3.1.3", status: computed, title: {de: "Gründungspolster", en: "Firm cushion"}, elements: [footing, loaded_area]}
  - {section: "6", status: informative, title: {de: "Zeitlicher Setzungsverlauf", en: "Settlement over time"}, elements: [footing, loaded_area]}
  - {section: "6.1", status: computed, title: {de: "Nichtbindige Erdstoffe", en: "Non-cohesive soils"}, elements: [footing, loaded_area]}
  - {section: "6.2", status: computed, title: {de: "Überkonsolidierte Erdstoffe", en: "Overconsolidated soils"}, elements: [footing, loaded_area]}
  - {section: "6.3", status: computed, title: {de: "Bindige Erdstoffe", en: "Cohesive soils"}, elements: [footing, loaded_area]}
  - {section: "6.3.1", status: computed, title: {de: "Eindimensionale Konsolidierung", en: "One-dimensional consolidation"}, elements: [footing, loaded_area]}
  - {section: "6.3.2", status: computed, title: {de: "Räumliche Konsolidierung", en: "Spatial consolidation"}, elements: [footing, loaded_area]}
  - section: "7"
    status: elsewhere
    title: {de: "Tafeln", en: "Charts"}
    note:
      de: "Die Tafeln liegen nicht lesbar vor. Ihre Werte sind aus der Theorie berechnet"
      en: "The charts are not at hand in legible form. Their values are computed from the theory"
    elements: [footing, loaded_area]
