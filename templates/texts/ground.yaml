command_ags4: {de: Liest Baugrundprofile aus einer Datei im Format AGS4 oder AGS 3., en: Reads ground profiles from an AGS4 or AGS 3 file.}
command_boreholeml: {de: Liest Baugrundprofile aus BoreholeML 3., en: Reads ground profiles from BoreholeML 3.}
command_gef:
  de: Trägt den mittleren Spitzenwiderstand aus einer GEF-Datei in die Schichten ein. Eine GEF-Bohrung wird ein Profil.
  en: Enters the mean cone resistance of a GEF file into the layers. A GEF borehole becomes a profile.
option_boreholes: {de: "Nur diesen Aufschluss; mehrfach möglich", en: "Only this location; may be repeated"}
other_kind:
  de: Die Datei hat ein anderes Format. Lesen Sie sie mit „normcheck import {command}“.
  en: The file has another format. Read it with “normcheck import {command}”.

read: {de: "{profile}: {count} Schichten.", en: "{profile}: {count} layers."}
inclined:
  de: "{name}: Die Neigung beträgt bis {angle}° gegen die Lotrechte. Längen sind in Tiefen unter Gelände umgerechnet."
  en: "{name}: the inclination is up to {angle}° from the vertical. Lengths are turned into depths below ground."
too_flat:
  de: Die Bohrung ist {angle}° gegen die Lotrechte geneigt und ergibt kein Profil. Prüfen Sie die Neigung.
  en: The hole is inclined at {angle}° from the vertical, and gives no profile. Check the inclination.
bad_depths:
  de: Die Schicht braucht eine Oberkante ab 0 m und eine Unterkante, die tiefer liegt. Berichtigen Sie die Tiefen.
  en: The stratum needs a top of 0 m or more, and a base below it. Mend the depths.
base_taken:
  de: "{profile}: Die Schicht in Zeile {line} nennt keine Unterkante; angesetzt ist {depth}, wo die nächste beginnt oder der Aufschluss endet."
  en: "{profile}: the stratum in line {line} names no base; {depth} is taken, where the next begins or the hole ends."
base_lacking:
  de: "{profile}: Die Schicht in Zeile {line} nennt keine Unterkante. Das Profil endet über ihr bei {depth}."
  en: "{profile}: the stratum in line {line} names no base. The profile ends above it, at {depth}."
gap: {de: "{profile}: {range} ist nicht beschrieben und als Schicht ohne Werte angelegt.", en: "{profile}: {range} is not described, and is a layer without values."}
overlap:
  de: "{profile}: In {range} überschneiden sich Schichten. Der Abschnitt ist eine eigene Schicht mit beiden Namen; klären Sie, was gilt."
  en: "{profile}: strata overlap in {range}. The stretch is a layer of its own with both names; find out which holds."
too_deep:
  de: "{profile}: Das Profil endet bei {depth}, weil die nächste Unterkante außerhalb des möglichen Bereichs liegt ({limits})."
  en: "{profile}: the profile ends at {depth}, because the next base lies outside the possible range ({limits})."
undescribed: {de: nicht beschrieben, en: not described}
no_strata: {de: Keine Schicht hat mögliche Tiefen. Prüfen Sie Tiefen und Einheit., en: No stratum has possible depths. Check the depths and their unit.}
too_many_strata: {de: "Der Aufschluss hat mehr als {limit} Schichten. Fassen Sie sie zusammen.", en: "The hole has more than {limit} strata. Merge them."}
too_many_holes:
  de: "Ein Projekt fasst {limit} Profile. Wählen Sie mit --profile aus: {known}."
  en: "A project holds {limit} profiles. Choose with --profile from: {known}."
hole_skipped: {de: "Nicht übernommen: {cause}", en: "Not taken over: {cause}"}
without_strata: {de: "Aufschlüsse ohne Schichten, nicht übernommen: {names}.", en: "Locations without strata, not taken over: {names}."}
profile_exists:
  de: Das Projekt hat schon ein Profil „{name}“. Benennen Sie es dort um, oder wählen Sie mit --profile andere Aufschlüsse.
  en: The project has a profile “{name}” already. Rename it there, or choose other locations with --profile.
which_profile:
  de: "Das Projekt hat mehrere Profile. Nennen Sie mit --profile eines von: {known}."
  en: "The project has several profiles. Name one with --profile: {known}."
layer_lacks: {de: "{layer}: ohne {names}.", en: "{layer}: without {names}."}
impossible: {de: "{layer}: {name} mit {range} liegt außerhalb des möglichen Bereichs.", en: "{layer}: {name} of {range} lies outside the possible range."}
tests_filled: {de: "{layer}: {name} als Mittel der Versuche ({range}; Anzahl {count}).", en: "{layer}: {name} as the mean of the tests ({range}; count {count})."}
tests_listed:
  de: "{layer}: Versuche zu {name} ergaben {range} (Anzahl {count}). Tragen Sie den charakteristischen Wert ein."
  en: "{layer}: tests for {name} gave {range} (count {count}). Enter the characteristic value."

water_filled:
  de: "{profile}: water_table {level} ist der höchste gemessene Stand ({range}). Der Bemessungswasserstand kann höher liegen."
  en: "{profile}: water_table {level} is the highest level measured ({range}). The design water level may be higher."
water_placeholder:
  de: "{profile}: Der Wasserstand {values} gilt als Platzhalter oder liegt unter dem Aufschluss, und bleibt außer Acht."
  en: "{profile}: the water depth {values} counts as a placeholder or lies below the hole, and is left out."
water_above_ground:
  de: "{profile}: Ein Wasserstand liegt über Gelände ({level}). Klären Sie, ob das Wasser gespannt ist."
  en: "{profile}: a water level lies above ground ({level}). Find out whether the water is artesian."
water_in_doubt:
  de: "{profile}: Nicht jeder Wasserstand ist lesbar; der höchste lesbare ist {level}."
  en: "{profile}: not every water level can be read; the highest that can is {level}."
no_water:
  de: "{profile}: water_table fehlt. Dass kein Wasser angetroffen wurde, ergibt noch keinen Bemessungswasserstand."
  en: "{profile}: water_table is lacking. That no water was met does not give a design water level."

cone_filled: {de: "{layer}: mittlerer Spitzenwiderstand {mean} (gemessen {range}).", en: "{layer}: mean cone resistance {mean} (measured {range})."}
cone_none: {de: "{layer}: Die Sondierung hat hier keine Messwerte.", en: "{layer}: the cone test has no readings here."}
cone_partly:
  de: "{layer}: Die Sondierung erfasst nur {share} % der Schicht, dort im Mittel {mean} (gemessen {range}). Teilen Sie die Schicht, oder tragen Sie den Wert selbst ein."
  en: "{layer}: the cone test covers only {share} % of the layer, with a mean of {mean} (measured {range}). Split the layer, or enter the value yourself."
cone_voids:
  de: "{name}: Spitzenwiderstände wie {values} sind keine Messwerte und bleiben außer Acht (Anzahl {count})."
  en: "{name}: cone resistances such as {values} are no readings, and are left out (count {count})."

ags_file: {de: "{file} im Format AGS {version}.", en: "{file} in the format AGS {version}."}
ags_groups: {de: "Nicht gelesene Gruppen: {names}.", en: "Groups not read: {names}."}
ags_empty:
  de: Die Datei enthält keine Schichten (Gruppe GEOL) im Format AGS4 oder AGS 3. Lassen Sie sie mit Schichtenverzeichnis ausgeben.
  en: The file holds no strata (group GEOL) in the format AGS4 or AGS 3. Have it exported with the strata.
ags_line:
  de: Die Zeile beginnt nicht mit "DATA" oder einem anderen Kennwort, oder sie nennt keinen Aufschluss. Berichtigen Sie sie; sie kann eine Schicht oder einen Wasserstand enthalten.
  en: The line does not begin with "DATA" or another descriptor, or it names no location. Mend it; it may hold a stratum or a water level.
ags_unit:
  de: Die Einheit „{found}“ ist unbekannt oder passt nicht. Tragen Sie in der Zeile UNIT die richtige ein, z. B. m.
  en: The unit “{found}” is unknown or does not fit. Enter the right one in the UNIT row, e.g. m.
ags_level_hole:
  de: "{profile}: Die Neigung {angle}° gegen die Waagerechte gilt als Platzhalter; die Bohrung ist als lotrecht angesetzt."
  en: "{profile}: the inclination of {angle}° from the horizontal counts as a placeholder; the hole is taken as vertical."
ags_unit_assumed: {de: "{name} nennt keine Einheit; angesetzt ist {found}, wie es das Format vorsieht.", en: "{name} names no unit; {found} is taken, as the format has it."}
ags_unit_unknown: {de: "{name} bleibt außer Acht: Die Einheit „{found}“ ist unbekannt oder passt nicht.", en: "{name} is left out: the unit “{found}” is unknown or does not fit."}
ags_no_number: {de: "{name}: Kein Messwert mit Tiefe, und außer Acht (Zeile): {found}.", en: "{name}: no reading with a depth, and left out (line): {found}."}
ags_ragged: {de: "{name}: Zeile {found} passt nicht zu den Überschriften und bleibt außer Acht.", en: "{name}: line {found} does not fit the headings, and is left out."}
ags_ragged_read:
  de: "{name}: Zeile {found} hat zu viele oder zu wenige Zellen und ist von links gelesen. Prüfen Sie sie."
  en: "{name}: line {found} has too many or too few cells, and is read from the left. Look at it."
ags_other_readings: {de: "{name}: Messungen der Art {found} gehen nicht in den Wasserstand ein.", en: "{name}: readings of the type {found} do not go into the water level."}

several_logs:
  de: "{profile}: Von {count} Schichtenverzeichnissen ist das mit der höchsten Version gelesen (Zeile {line})."
  en: "{profile}: of {count} logs, the one with the highest version is read (line {line})."
xml_damaged:
  de: Die Datei ist beschädigt oder kein XML ({cause}). Laden Sie sie neu herunter.
  en: The file is damaged or is no XML ({cause}). Download it again.
xml_entities:
  de: Die Datei hat eine Dokumenttyp-Deklaration (DOCTYPE), die BoreholeML nicht kennt. Entfernen Sie sie.
  en: The file has a document type declaration (DOCTYPE), which BoreholeML does not have. Remove it.
xml_empty:
  de: Die Datei enthält keine Bohrung mit Schichten im Format BoreholeML 3. Lassen Sie sie mit Schichtdaten ausgeben, nicht nur mit Stammdaten.
  en: The file holds no borehole with layers in the format BoreholeML 3. Have it exported with the layers, not only the headers.
xml_number: {de: "„{text}“ ist keine Zahl mit einer Einheit wie {unit}. Berichtigen Sie die Angabe.", en: "“{text}” is no number with a unit such as {unit}. Mend it."}

not_gef:
  de: "Das ist keine vollständige GEF-Datei; ihr fehlt #COLUMNINFO oder #EOH. Prüfen Sie den Namen."
  en: "This is not a whole GEF file; it lacks #COLUMNINFO or #EOH. Check the name."
gef_dissipation:
  de: Die Datei enthält einen Dissipationsversuch. Wählen Sie die Datei der Drucksondierung.
  en: The file holds a dissipation test. Choose the file of the cone test.
gef_no_column:
  de: Die Datei hat nicht genau eine Spalte mit der Größennummer {number}. Lassen Sie Tiefe und Spitzenwiderstand ausgeben.
  en: The file does not have exactly one column with the quantity number {number}. Have depth and cone resistance exported.
gef_no_number: {de: "„{text}“ in Spalte {column} ist keine Zahl. Berichtigen Sie die Zeile.", en: "“{text}” in column {column} is no number. Mend the line."}
gef_unit:
  de: "Die Einheit „{found}“ der Größe {number} ist unbekannt oder passt nicht. Berichtigen Sie die Zeile #COLUMNINFO."
  en: "The unit “{found}” of quantity {number} is unknown or does not fit. Mend the line #COLUMNINFO."
gef_empty:
  de: "Die Datei enthält keine Messreihe mit möglichen Werten. Prüfen Sie die Einheiten in #COLUMNINFO, oder lassen Sie sie neu ausgeben."
  en: "The file holds no series of possible readings. Check the units in #COLUMNINFO, or have it exported again."
gef_depth: {de: "Die Tiefen ({range}) sind nicht möglich. Prüfen Sie ihre Einheit und --start.", en: "The depths ({range}) are not possible. Check their unit and --start."}
gef_read:
  de: "{count} Messwerte aus {rows} Zeilen von {file} in {range} Tiefe; der Ansatz liegt {start} unter Gelände."
  en: "{count} readings from {rows} rows of {file} at a depth of {range}; the test's zero lies {start} below ground."
gef_corrected: {de: Als Tiefe gilt die korrigierte Tiefe der Datei., en: The depth is the file's corrected depth.}
gef_length:
  de: Als Tiefe gilt die Sondierlänge; die Datei nennt weder eine Neigung noch eine brauchbare korrigierte Tiefe.
  en: The depth is the penetration length; the file gives neither an inclination nor a usable corrected depth.
gef_predrilled: {de: "Bis {depth} ist vorgebohrt; Messwerte darüber bleiben außer Acht.", en: "The hole is predrilled to {depth}; readings above that are left out."}
gef_short_rows:
  de: Zeile {lines} hat zu wenige Werte; nur die ersten beiden sind gelesen. Prüfen Sie sie.
  en: Line {lines} has too few values; only the first two are read. Look at it.
gef_cut_short:
  de: Der Kopf nennt {stated} Zeilen, die Datei hat {rows}. Prüfen Sie, ob sie vollständig ist.
  en: The header names {stated} rows, and the file has {rows}. Check that it is whole.
gef_slices:
  de: "{profile}: Die Schichten sind Abschnitte von 1 m, keine Bodenschichten. Bodengruppe, Wichte, Scherparameter, Steifemodul und Grundwasser fehlen."
  en: "{profile}: the layers are slices of 1 m, not strata. Soil group, unit weight, strength, stiffness and groundwater are lacking."
