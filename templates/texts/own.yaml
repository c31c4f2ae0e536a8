heading: {de: Eigene Regeln, en: Own rules}
edition: {de: "Die eigene Ausgabe „{cited}“ ({name}) gilt.", en: "The own edition “{cited}” ({name}) is in force."}
copy:
  de: Eine eigene Kopie von „{cited}“ ({name}) gilt statt der mitgelieferten Ausgabe.
  en: An own copy of “{cited}” ({name}) holds in place of the shipped edition.
old_copy:
  de: Eine eigene Kopie von „{cited}“ ({name}) im Format 1 gilt, wo sie geändert wurde. Sonst gilt der heutige Stand.
  en: An own copy of “{cited}” ({name}) in format 1 holds where it was changed. Otherwise today's state holds.
unused:
  de: Die eigene Ausgabe „{cited}“ ({name}) gehört nicht zu diesem Regelwerk und wirkt hier nicht.
  en: The own edition “{cited}” ({name}) is no part of this code and has no effect here.
replaced: {de: "Ersetzt: {title} ({name}) aus {cited}{values}.", en: "Replaced: {title} ({name}) of {cited}{values}."}
not_for: {de: "Für {kinds} gilt {name} weiter nach {cited}.", en: "For {kinds}, {name} still follows {cited}."}
removed: {de: "Gestrichen: {title} ({name}) aus {cited}.", en: "Removed: {title} ({name}) of {cited}."}
added: {de: "Hinzugefügt: {title} ({name}).", en: "Added: {title} ({name})."}
overtaken: {de: "Hier ohne Wirkung: {title} ({name}).", en: "Without effect here: {title} ({name})."}
unread: {de: "Ohne Wirkung: {title} ({name}). Keine Regel liest diese Größe.", en: "Without effect: {title} ({name}). No clause reads this quantity."}
bypassed:
  de: "Ohne Wirkung: {title} ({name}). Die heutigen Regeln rechnen ohne diese Größe. Wo sie früher einging, bleibt der Nachweis offen."
  en: "Without effect: {title} ({name}). Today's rules do without this quantity. Where it used to count, the check stays open."
partly_bypassed:
  de: "Teils ohne Wirkung: {title} ({name}). Wo die heutigen Regeln anders als früher ohne diese Größe rechnen, bleibt der Nachweis offen."
  en: "Partly without effect: {title} ({name}). Where today's rules have come to do without this quantity, the check stays open."
not_applied:
  de: Die eigene Regel „{name}“ ({place}) ginge hier nicht ein; sonst ist sie zu streichen oder auf die heutigen Regeln umzustellen
  en: The own clause “{name}” ({place}) would not count here; otherwise remove it or rewrite it for today's rules
copy_changed: {de: "In der Kopie anders: {title} ({name}){values}.", en: "Different in the copy: {title} ({name}){values}."}
copy_removed: {de: "Fehlt in der Kopie: {title} ({name}).", en: "Missing from the copy: {title} ({name})."}
new_and_old: {de: ", {new} statt {old}", en: ", {new} instead of {old}"}
new_value: {de: ", jetzt {new}", en: ", now {new}"}
name_apart:
  de: Das eigene „{name}“ ersetzt nichts und heißt hier „{new}“, weil der Name schon vergeben ist.
  en: The own “{name}” replaces nothing and is called “{new}” here, because the name is taken.
check_apart:
  de: Das eigene „{name}“ ersetzt nichts. Die mitgelieferte Regel dieses Namens gilt daneben als „{new}“.
  en: The own “{name}” replaces nothing. The shipped clause of that name holds beside it as “{new}”.
input_apart:
  de: Die eigene Eingabe „{name}“ ersetzt nichts. Die mitgelieferte Eingabe dieses Namens heißt hier „{new}“.
  en: The own input “{name}” replaces nothing. The shipped input of that name is called “{new}” here.
input: {de: "Geänderte Eingabe: {label} ({name}), {what}.", en: "Changed input: {label} ({name}), {what}."}
input_added: {de: "Eigene Eingabe: {label} ({name}){default}.", en: "Own input: {label} ({name}){default}."}
with_default: {de: ", Vorgabewert {value}", en: ", default {value}"}
default: {de: Vorgabewert, en: default}
instead: {de: "{what} {new} statt {old}", en: "{what} {new} instead of {old}"}
new_label: {de: neue Bezeichnung, en: new label}
nothing: {de: ohne, en: none}
"yes": {de: ja, en: "yes"}
"no": {de: nein, en: "no"}
element: {de: "Eigene Bauteilart: {label} ({name}).", en: "Own kind of element: {label} ({name})."}
code: {de: "Das Regelwerk {name} ist neu zusammengestellt: {editions}.", en: "The code {name} is put together anew: {editions}."}
default_code: {de: "Ohne andere Angabe gilt das Regelwerk {name}.", en: "The code {name} holds where none is named."}
no_effect:
  de: „{name}“ hat keine Wirkung, denn keine Regel liest es. {hint} Berichtigen Sie den Namen, oder entfernen Sie die Regel.
  en: “{name}” has no effect, since no clause reads it. {hint} Correct the name, or remove the clause.
meant_to_replace:
  de: "Soll es „{name}“ aus {other} ersetzen, ergänzen Sie „replaces: yes“."
  en: "If it is to replace “{name}” of {other}, add “replaces: yes”."
other_kind: {de: "Den Namen gibt es für „element: {kinds}“.", en: "The name exists for “element: {kinds}”."}
overtaken_by:
  de: "„{name}“ hat keine Wirkung, denn {other} geht vor. Ergänzen Sie „replaces: yes“, und nennen Sie Ihre Ausgabe unter „editions“ zuletzt."
  en: "“{name}” has no effect, since {other} goes before it. Add “replaces: yes”, and list your edition last under “editions”."
private:
  de: "„{name}“ ({other}) ist eine Hilfsgröße der Ausgabe {edition} und steht nicht unter deren „offers“. Definieren Sie die Größe selbst, oder zitieren Sie sie mit „same_as“."
  en: "“{name}” ({other}) is private to the edition {edition}: it is not among its “offers”. Define the quantity yourself, or cite it with “same_as”."
offers_nothing:
  de: „{name}“ steht unter „offers“, aber die Ausgabe definiert es nicht. Berichtigen Sie die Liste.
  en: “{name}” stands under “offers”, but the edition does not define it. Correct the list.
