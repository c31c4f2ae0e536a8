label: {de: "Nr. {number}", en: "No. {number}"}
open: {de: offen, en: open}
answered: {de: beantwortet, en: answered}
closed: {de: erledigt, en: closed}
key_format: {de: Format, en: Format}
key_documents: {de: Geprüfte Unterlagen, en: Documents checked}
key_remarks: {de: Prüfbemerkungen, en: Checker's remarks}
key_number: {de: Nummer, en: Number}
key_text: {de: Text, en: Text}
key_status: {de: Stand, en: Status}
key_element: {de: Bauteil, en: Element}
key_check: {de: Nachweis, en: Check}
key_answer: {de: Antwort, en: Answer}
key_condition: {de: Auflage, en: Condition}
number_twice:
  de: Die Nummer {number} ist schon vergeben. Geben Sie der neuen Bemerkung die nächste freie.
  en: The number {number} is taken. Give the new remark the next free one.
bad_element:
  de: Die Bemerkung Nr. {number} nennt das Bauteil „{name}“, das es im Projekt nicht gibt. {hint} Ist es entfallen, so nennen Sie es nur im Text.
  en: Remark No. {number} names the element “{name}”, which the project does not have. {hint} If it was removed, name it only in the text.
bad_check:
  de: Die Bemerkung Nr. {number} nennt den Nachweis „{name}“, den es dort nicht gibt. {hint}
  en: Remark No. {number} names the check “{name}”, which does not exist there. {hint}
bad_text: {de: "Die Bemerkung Nr. {number} hat keinen Text. Ergänzen Sie ihn.", en: "Remark No. {number} has no text. Add it."}
