# The words that stand in the numbers of clauses, as a citation in each language has them.
table: {de: Tabelle, en: Table}
tables: {de: Tabellen, en: Tables}
figure: {de: Bild, en: Figure}
chart: {de: Tafel, en: Chart}
amendment: {de: Änderung, en: Amendment}
annex: {de: Anhang, en: Annex}
enclosure: {de: Anlage, en: Annex}
equation: {de: Gleichung, en: Equation}
section: {de: Abschnitt, en: Section}
note: {de: ANMERKUNG, en: NOTE}
notes: {de: Hinweise, en: Notes}
scope: {de: Geltungsbereich, en: Scope}
preface: {de: Vorbemerkung, en: Preface}
decree: {de: RdErl., en: Decree}
basics: {de: Grundlagen, en: Basics}
base: {de: Sohlfläche, en: base}
neighbours: {de: Nachbarlasten, en: neighbouring loads}
slopes: {de: Böschungen, en: slopes}
re: {de: Zu, en: Re}
to: {de: zu, en: to}
on_the: {de: zur, en: on the}
up_to: {de: bis, en: to}
and: {de: und, en: and}
