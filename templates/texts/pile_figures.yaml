shaft: {de: "Mantelreibung q_s,k in kN/m²", en: "Shaft friction q_s,k in kN/m²"}
drag: {de: "Negative Mantelreibung τ_n,k in kN/m²", en: "Negative skin friction τ_n,k in kN/m²"}
neutral: {de: neutraler Punkt, en: neutral point}
water: {de: GW, en: WT}
force: {de: Pfahlkraft, en: Force in the pile}
settlement: {de: Setzung, en: Settlement}
heave: {de: Hebung, en: Heave}
limit: {de: "zulässig: {value}", en: "limit: {value}"}
service: {de: "Gebrauchslast: {force}; {displacement}", en: "Service load: {force}; {displacement}"}
not_to_scale: {de: Skizze ohne Maßstab mit charakteristischen Kräften., en: "A sketch, not to scale, with characteristic forces."}
