no_circle:
  de: Kein Gleitkreis ist berechnet. Gezeichnet sind die Eingaben, mit den charakteristischen Lasten.
  en: No slip circle is calculated. The inputs are drawn, with the characteristic loads.
circles_tried:
  de: "Der ungünstigste von {count} untersuchten Kreisen; die Linien zeigen die Lamellenmitten."
  en: "The worst of {count} circles examined; the lines are the middles of the slices."
slices:
  de: "Lamellen mit Bemessungswerten. m = cos ϑ + μ tan φ sin ϑ; E = (G + P) sin ϑ; R = [(G + P + W + μ F sin ε − u b) tan φ + c b] / m. Die Momente sind r ΣE und r ΣR."
  en: "Slices with design values. m = cos ϑ + μ tan φ sin ϑ; E = (G + P) sin ϑ; R = [(G + P + W + μ F sin ε − u b) tan φ + c b] / m. The moments are r ΣE and r ΣR."
water_moment: {de: "Freies Wasser und Wasser im Riss ergeben ein zusätzliches treibendes Moment von {moment}.", en: "Free water and water in a crack drive with a further {moment}."}
thrust_moment: {de: "Waagerechte Kräfte ergeben ein zusätzliches treibendes Moment von {moment}.", en: "Horizontal forces drive with a further {moment}."}
member_moment: {de: "Die Zugglieder ergeben ein zusätzliches haltendes Moment von {moment}.", en: "The tension members hold with a further {moment}."}
earth: {de: ständiger Erddruck, en: permanent earth pressure}
water: {de: Wasserüberdruck, en: net water pressure}
variable: {de: veränderlicher Erddruck, en: variable earth pressure}
reaction: {de: Bodenreaktion, en: soil reaction}
added: {de: aus Lasten und Geländeform, en: from loads and the ground's shape}
pressure: {de: Erddruck, en: earth pressure}
active_ordinates:
  de: "Ständiger Erddruck aus Boden und großflächiger Auflast an Ober- und Unterkante jeder Schicht. Für den aktiven Erddruck gilt e = K_agh σ′ − K_ach c, wenigstens der Mindesterddruck."
  en: "Permanent pressure from the soil and the wide surcharge at the top and bottom of each layer. Active pressure is e = K_agh σ′ − K_ach c, or the minimum pressure."
added_ordinates: {de: "Zusatzdruck, ständig (G) oder veränderlich (Q).", en: "Added pressure, permanent (G) or variable (Q)."}
from_strip: {de: Streifenlast, en: strip load}
from_line: {de: Linienlast, en: line load}
from_ground: {de: Geländeform, en: shape of the ground}
from_shortfall: {de: andere Gleitfläche, en: other slip plane}
merged_slices:
  de: "Je {count} Lamellen sind zusammengefasst; die Langfassung nennt jede."
  en: "Slices are merged {count} at a time; the full form lists each."
